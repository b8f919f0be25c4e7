import { settlingOf, widestDistance, type StudyResult, type TrainedName } from '../../../engine/study';

export const TRAINED: readonly TrainedName[] = ['planning', 'consistent'];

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

/** For findings with no interval of their own: whether they would outlast more training. */
export const isSettled = (result: StudyResult) => !['preview', 'unsettled'].includes(settlingOf(result));
