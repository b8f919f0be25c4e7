import { memo } from 'react';
import type { Outcome } from '../../state/outcome';
import { hasTellingCosts } from '../../kit/analysis/verdict';
import { Columns } from '../../kit/controls';
import { Costs } from './Costs';
import { Fans } from './Fans';
import { Network } from './Network';
import { RunDetails } from './RunDetails';

/** All that stands behind the answer. It loads after it, with the charting library. */
export const Evidence = memo(function Evidence({ outcome }: { outcome: Outcome }) {
  const { simulations, differences, quality } = outcome.result;
  const simulated = Object.keys(simulations).length > 0 ? { theCase: outcome.case, simulations } : undefined;
  return (
    <>
      {simulated && <Fans {...simulated} />}
      {simulated && hasTellingCosts(outcome.result) && (
        <Costs {...simulated} differences={quality === 'preview' ? undefined : differences} />
      )}
      <Columns min={24}>
        {simulated && outcome.case.buses.length > 1 && <Network {...simulated} />}
        <RunDetails outcome={outcome} />
      </Columns>
    </>
  );
});
