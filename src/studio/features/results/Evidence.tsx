import { memo } from 'react';
import type { Outcome } from '../../state/outcome';
import { Columns } from '../../kit/controls';
import { Costs } from './Costs';
import { Fans } from './Fans';
import { Network } from './Network';
import { RunDetails } from './RunDetails';

/** All that stands behind the answer. It loads after it, with the charting library. */
export const Evidence = memo(function Evidence({ outcome }: { outcome: Outcome }) {
  const { simulations, differences } = outcome.result;
  const simulated = Object.keys(simulations).length > 0 ? { theCase: outcome.case, simulations } : undefined;
  return (
    <>
      {simulated && <Fans {...simulated} />}
      {simulated && <Costs {...simulated} differences={differences} />}
      <Columns min={24}>
        {simulated && outcome.case.buses.length > 1 && <Network {...simulated} />}
        <RunDetails outcome={outcome} />
      </Columns>
    </>
  );
});
