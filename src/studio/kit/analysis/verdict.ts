import type { Estimate, StudyResult, TrainedName } from '../../../engine';

/** A difference below this share of the cost is the solver's rounding. */
const ROUNDING = 1e-6;

export const TRAINED: readonly TrainedName[] = ['planning', 'consistent'];

export function signOf(
  { mean, halfWidth }: Estimate,
  scale: number,
): 'zero' | 'noise' | 'positive' | 'negative' {
  if (Math.abs(mean) + halfWidth <= ROUNDING * Math.abs(scale) + 1e-9) return 'zero';
  if (Math.abs(mean) <= halfWidth) return 'noise';
  return mean > 0 ? 'positive' : 'negative';
}

/** How far the lower bound is under the whole-horizon cost, as a share of it. A risk-averse bound has no such distance. */
export function distanceOf(
  { trainings, simulations, riskAverse }: StudyResult,
  policy: TrainedName,
): number | undefined {
  const bound = trainings[policy]?.lowerBound;
  const cost = simulations[policy]?.fullCost.mean;
  if (riskAverse || bound === undefined || cost === undefined) return undefined;
  const distance = cost > 0 ? (cost - bound) / cost : 0;
  return Math.abs(distance) < ROUNDING ? 0 : distance;
}
