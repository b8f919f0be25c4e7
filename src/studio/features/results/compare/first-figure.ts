import { estimatePriceEdit } from '../../../../engine/analysis';
import type { PolicyName, StudyResult } from '../../../../engine/study';
import { iterationsOf, isReproducible, trainAlike } from '../../../state/outcome';
import type { Pair } from './use-edit';

/**
 * What is known of a change in cost before its comparison has ended. `repriced`: the new prices on the baseline's
 * energies, an upper bound. `slopes`: the same on the mean of both runs' energies. `difference`: of two runs' costs.
 */
export interface FirstFigure {
  mean: number;
  from: 'repriced' | 'slopes' | 'difference';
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
  const forward = estimatePriceEdit(before, edited)?.[policy];
  const isWhole = result?.quality === 'round' || result?.quality === 'final';
  if (forward !== undefined) {
    const back = isWhole ? estimatePriceEdit({ case: edited, result }, before.case)?.[policy] : undefined;
    return back === undefined
      ? { mean: forward, from: 'repriced' }
      : { mean: (forward - back) / 2, from: 'slopes' };
  }
  const areAlike =
    isWhole &&
    after &&
    trainAlike(before.settings, after.settings) &&
    [before.result, result].every(isReproducible);
  const [then, now] = areAlike ? costsAlike(before.result, result, policy) : [];
  return then && now && { mean: now.mean - then.mean, from: 'difference' };
}
