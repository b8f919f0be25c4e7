import type { Case } from '../../case/schema';
import { POLICIES, type PolicyName, type StudyResult } from '../results';
import type { RunSettings } from '../settings';
import { costDifference, coverSamePeriod, pathDifferences, type CostDifference } from './difference';

/** Each is the first policy's cost minus the second's. */
const BETWEEN_POLICIES = {
  gap: ['inconsistent', 'planning'],
  benefit: ['inconsistent', 'consistent'],
  evosai: ['consistent', 'planning'],
} as const;

export type Measure = PolicyName | keyof typeof BETWEEN_POLICIES;
export type Comparison = (CostDifference & { measure: Measure })[];

/** A result with what it is the result of. */
export interface StudiedCase {
  case: Case;
  settings: RunSettings;
  result: StudyResult;
}

function measuresOf({ simulations }: StudyResult) {
  const costs = POLICIES.map((policy) => [policy, simulations[policy]] as const);
  const differences = Object.entries(BETWEEN_POLICIES).map(([name, policies]) => {
    const [a, b] = policies.map((policy) => simulations[policy]);
    return [name as Measure, a && b && pathDifferences(a, b)] as const;
  });
  return new Map([...costs, ...differences]);
}

/** Every cost that both runs have, the policies' first. Empty if their costs can't be subtracted. */
export function compareRuns(before: StudiedCase, after: StudiedCase): Comparison {
  if (!coverSamePeriod(before.case, after.case)) return [];
  const sameSeed = before.settings.seed === after.settings.seed;
  const earlier = measuresOf(before.result);
  return [...measuresOf(after.result)].flatMap(([measure, now]) => {
    const then = earlier.get(measure);
    return then && now ? [{ measure, ...costDifference(then, now, sameSeed) }] : [];
  });
}
