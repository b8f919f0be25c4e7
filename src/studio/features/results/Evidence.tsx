import { memo } from 'react';
import type { Outcome } from '../../state/outcome';
import { hasTellingCosts } from '../../kit/analysis/verdict';
import { simulatedPolicies } from '../../kit/analysis/simulated';
import { ChartSubject } from '../../kit/charts';
import { Columns } from '../../kit/controls';
import { BreakdownSection } from './breakdown/BreakdownSection';
import { Costs } from './Costs';
import { Fans } from './Fans';
import { Network } from './Network';
import { RunDetails } from './RunDetails';

/** All that stands behind the answer. It loads after it, with the charting library. */
export const Evidence = memo(function Evidence({ outcome }: { outcome: Outcome }) {
  const { simulations, differences, quality } = outcome.result;
  const simulated = Object.keys(simulations).length > 0 ? { theCase: outcome.case, simulations } : undefined;
  const policies = simulatedPolicies(simulations).map(({ policy }) => policy);
  return (
    <ChartSubject value={{ theCase: outcome.case, policies }}>
      {simulated && <Fans {...simulated} />}
      {simulated && hasTellingCosts(outcome.result) && <BreakdownSection {...simulated} />}
      {simulated && hasTellingCosts(outcome.result) && (
        <Costs {...simulated} differences={quality === 'preview' ? undefined : differences} />
      )}
      <Columns min={24}>
        {simulated && outcome.case.buses.length > 1 && <Network {...simulated} />}
        <RunDetails outcome={outcome} />
      </Columns>
    </ChartSubject>
  );
});
