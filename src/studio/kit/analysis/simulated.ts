import { POLICIES, type StudyResult } from '../../../engine/study';
import type { Case } from '../../../engine/case';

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
