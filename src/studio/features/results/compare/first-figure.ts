import { firstEstimate } from '../../../../engine/analysis';
import type { PolicyName, StudyResult } from '../../../../engine/study';
import { iterationsOf, isReproducible, trainAlike } from '../../../state/outcome';
import type { Pair } from './use-edit';

/** What is known of a change in cost before its comparison has ended: from the runs' `slopes`, or their `difference`. */
export interface FirstFigure {
  mean: number;
  from: 'slopes' | 'difference';
}

/** The costs of two runs after the same training: the longer trained would look the cheaper. */
function costsAlike(before: StudyResult, after: StudyResult, policy: PolicyName) {
  const alike = after.rounds
    ?.map((now) => [before.rounds?.find(({ iterations }) => iterations === now.iterations), now])
    .findLast(([then]) => then);
  if (alike) return alike.map((round) => round?.costs[policy]);
  const endedAlike =
    before.quality === 'final' && after.quality === 'final' && iterationsOf(before) === iterationsOf(after);
  return endedAlike ? [before, after].map(({ simulations }) => simulations[policy]?.cost) : [];
}

export function firstFigure({ before, edited, after }: Pair, policy: PolicyName): FirstFigure | undefined {
  if (!before) return undefined;
  const result = after?.result;
  const forward = firstEstimate(before, edited, policy);
  const isWhole = result?.quality === 'round' || result?.quality === 'final';
  if (forward !== undefined) {
    const back = after && isWhole ? firstEstimate(after, before.case, policy) : undefined;
    return { mean: back === undefined ? forward : (forward - back) / 2, from: 'slopes' };
  }
  const areAlike =
    isWhole &&
    after &&
    trainAlike(before.settings, after.settings) &&
    [before.result, result].every(isReproducible);
  const [then, now] = areAlike ? costsAlike(before.result, result, policy) : [];
  return then && now && { mean: now.mean - then.mean, from: 'difference' };
}
