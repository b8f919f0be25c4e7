import {
  BETWEEN_POLICIES,
  POLICIES,
  trainingOf,
  type Measure,
  type Estimate,
  type PolicyName,
  type StudyResult,
} from '../../results/results';
import { boundsOf, roundToInterval } from '../../results/figures';

/**
 * The estimate with the greater weight. `slopes`: the edit times the cost's slope along it. `anchored`: the same, for
 * a policy that optimises nothing. `difference`: of the two runs' costs. `exact`: that, on whole trees solved to the end.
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

/** The most that a change may be, either way, as an estimate that is written with an interval's few digits. */
export function boundOf({ mean, halfWidth }: Estimate): Estimate {
  const { halfWidth: most } = roundToInterval({ mean: 0, halfWidth: Math.abs(mean) + halfWidth });
  return { mean: most, halfWidth: most };
}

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

/** How far a policy's training is from its end, as a share of the cost. */
export function unfinishedShare(result: StudyResult, policy: PolicyName): number {
  const { lowerBound = 0, distance } = boundsOf(result, trainingOf(policy)) ?? {};
  const cost = lowerBound + Math.max(0, distance?.mean ?? 0);
  return distance && cost > 0 ? Math.min(1, Math.abs(distance.mean) / cost) : 0;
}
