import {
  settlingOf,
  widestDistance,
  type Estimate,
  type StudyResult,
  type TrainedName,
} from '../../../engine/study';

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

/** A barely trained policy costs many times what it will. Its bounds tell, or under risk aversion its iterations. */
const TELLING = { distance: 1 / 3, iterations: 100 };

/** Whether the costs say anything about the case. Those of an early preview only show how little has been learnt. */
export function hasTellingCosts(result: StudyResult): boolean {
  if (result.quality !== 'preview') return true;
  if (result.riskAverse)
    return Object.values(result.trainings).some(
      ({ costs }) => (costs.at(-1)?.iteration ?? 0) >= TELLING.iterations,
    );
  const { mean = Infinity } = widestDistance(result) ?? {};
  return mean <= TELLING.distance;
}

/** Whether a finding drawn from the result would outlast more training. */
export const bearsVerdict = (result: StudyResult) =>
  !['preview', 'unsettled'].includes(settlingOf(result).state);
