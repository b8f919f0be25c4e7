import { POLICIES, type Estimate, type PolicyName, type StudyResult } from '../../../engine/study';
import type { Case } from '../../../engine/case';
import type { Measure } from '../../../engine/analysis';

/** What the sections drawn from simulations take. Both keep their identity between previews, so `memo` spares a redraw. */
export interface SimulatedProps {
  theCase: Case;
  simulations: StudyResult['simulations'];
}

/** The policies that were simulated, in their usual order. */
export function simulatedPolicies(simulations: StudyResult['simulations']) {
  return POLICIES.flatMap((policy) => {
    const simulation = simulations[policy];
    return simulation ? [{ policy, simulation }] : [];
  });
}

export const DIFFERENCES = ['gap', 'benefit', 'evosai'] as const;

export function figureOf({ simulations, differences }: StudyResult, measure: Measure): Estimate | undefined {
  const others: Partial<Record<Measure, Estimate>> = differences ?? {};
  return simulations[measure as PolicyName]?.cost ?? others[measure];
}
