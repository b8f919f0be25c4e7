import type { Case } from '../../case/schema';
import {
  BETWEEN_POLICIES,
  POLICIES,
  type Between,
  type Estimate,
  type PolicyName,
  type StudyResult,
  type TrainedName,
} from '../../results/results';
import type { RunSettings } from '../../results/settings';
import { pathDifferences, type PathCosts } from '../../results/cost-difference';

export type Measure = PolicyName | Between;
export const MEASURES = [...POLICIES, ...Object.keys(BETWEEN_POLICIES)] as Measure[];

/** A result with what it is the result of. */
export interface StudiedCase {
  case: Case;
  settings: RunSettings;
  result: StudyResult;
}

/**
 * `exact`: two whole trees, solved to the end. `slopes`: the edit times the cost's slope along it. `anchored`: the
 * same, with an allowance for a policy that optimises nothing. `difference`: of costs, over independent trainings.
 */
export type Basis = 'exact' | 'slopes' | 'anchored' | 'difference';

/** The edited case's cost less the base's. The interval allows for the training as well as the paths. */
export interface CostChange extends Estimate {
  basis: Basis;
  /** Whether it can be told from no change. */
  isReal: boolean;
}

export type CostChanges = Partial<Record<Measure, CostChange>>;

export function costChange({ mean, halfWidth }: Estimate, basis: Basis): CostChange {
  // Adding zero turns -0 into 0.
  return { mean: mean + 0, halfWidth, basis, isReal: Math.abs(mean) > halfWidth };
}

export const trainingOf = (policy: PolicyName): TrainedName =>
  policy === 'inconsistent' ? 'planning' : policy;

export const policiesOf = ({ simulations }: StudyResult) => POLICIES.filter((policy) => simulations[policy]);

/** What is known of each policy, followed by the differences between those that are there. */
export function byMeasure<T>(
  policies: Partial<Record<PolicyName, T>>,
  subtract: (a: T, b: T) => T,
): Map<Measure, T> {
  const own = POLICIES.map((policy) => [policy, policies[policy]] as const);
  const differences = Object.entries(BETWEEN_POLICIES).map(([name, pair]) => {
    const [a, b] = pair.map((policy) => policies[policy]);
    return [name as Measure, a && b && subtract(a, b)] as const;
  });
  return new Map([...own, ...differences].flatMap(([measure, value]) => (value ? [[measure, value]] : [])));
}

export const pathCostsByMeasure = ({ simulations }: StudyResult) =>
  byMeasure<PathCosts>(simulations, pathDifferences);

/** How far a policy's training is from its end, as a share of the cost. */
export function unfinishedShare(
  { trainings, simulations, riskAverse }: StudyResult,
  policy: PolicyName,
): number {
  const name = trainingOf(policy);
  const { lowerBound = 0, bounds = [], iterations = 0, stopReason, distance } = trainings[name] ?? {};
  if (stopReason === 'boundsMet') return 0;
  const cost = simulations[name]?.fullCost.mean ?? lowerBound;
  if (!riskAverse) return cost > 0 ? Math.min(1, Math.abs(distance?.mean ?? cost - lowerBound) / cost) : 0;
  // A risk-averse bound has no cost to meet. If its error goes as 1 / √cuts, as much is left as the last three
  // quarters of the training gained, and about as much again lies above the optimum.
  const earlier = bounds.findLast(({ iteration }) => iteration <= iterations / 4)?.lowerBound ?? 0;
  return lowerBound > 0 ? Math.min(1, (2 * (lowerBound - earlier)) / lowerBound) : 0;
}
