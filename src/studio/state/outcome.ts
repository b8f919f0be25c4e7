import { isSame } from '../../engine/basics';
import { MAX_ITERATIONS, type RunSettings, type StudyResult, type TrainedPolicies } from '../../engine/study';
import type { Case } from '../../engine/case';
import type { CaseComparison, StudiedCase } from '../../engine/analysis';

/** A result with what it is the result of. It is stale once `case` is not the current case. */
export interface Outcome {
  case: Case;
  settings: RunSettings;
  result: StudyResult;
  /** Absent while the run goes on. */
  policies?: TrainedPolicies;
  /** Only as it is saved: the baseline's run, if this is not that run. */
  unedited?: Outcome;
  /** Only as it is saved: the run that this one replaced, while it can be brought back. */
  earlier?: Outcome;
  /** Only as it is saved. */
  comparisons?: Compared[];
}

/** A comparison without its runs' cuts. */
export type Compared = Omit<CaseComparison, 'before' | 'after'> & Record<'before' | 'after', StudiedCase>;

/** Whether one case's results hold for the other as they are. */
export function differInLabelsAlone(one: Case, other: Case): boolean {
  const substance = ({ name, notes, units, ...rest }: Case) => rest;
  return isSame(substance(one), substance(other));
}

/** Whether the run reached the end that its settings ask for. */
export function isComplete({ trainings, quality }: StudyResult): boolean {
  const reasons = Object.values(trainings).map(({ stopReason }) => stopReason);
  return quality === 'final' && reasons.every((reason) => reason !== undefined && reason !== 'user');
}

/** Whether the case and the settings alone give this result again. */
export const isReproducible = (result: StudyResult) => isComplete(result) && !result.reused;

/** Whether more iterations could change nothing. */
export function isOptimal({ trainings }: StudyResult): boolean {
  const all = Object.values(trainings);
  return all.length > 0 && all.every(({ stopReason }) => stopReason === 'boundsMet');
}

export function iterationsOf({ trainings }: StudyResult): number {
  return Math.max(0, ...Object.values(trainings).map(({ iterations }) => iterations));
}

/** The training behind the figures on show. A run in rounds may have gone further since. */
export const iterationsShown = (result: StudyResult) =>
  result.rounds?.at(-1)?.iterations ?? iterationsOf(result);

/** Whether Continue could make the result better. */
export const canTrainFurther = (result: StudyResult) =>
  !isOptimal(result) && Object.values(result.trainings).every(({ stopReason }) => stopReason !== 'memory');

/** The result of a run that took up a saved one's cuts. It keeps the rounds of `saved`, and shows the last until it has its own. */
export function afterRounds(saved: StudyResult | undefined, result: StudyResult): StudyResult {
  if (!saved?.rounds?.length || !result.rounds) return result;
  const [first] = result.rounds;
  const rounds = [
    ...saved.rounds.filter(({ iterations }) => iterations !== first?.iterations),
    ...result.rounds,
  ];
  if (first) return { ...result, rounds };
  const { simulations, differences } = saved;
  const trainings = { ...saved.trainings, ...result.trainings };
  const quality = result.quality === 'final' ? 'final' : 'round';
  return { ...result, trainings, simulations, differences, rounds, quality };
}

/** Whether `one` has something that `other` lacks: more training, or an end. */
export function outdoes({ result: one }: Outcome, { result: other }: Outcome): boolean {
  return iterationsOf(one) > iterationsOf(other) || (isComplete(one) && !isComplete(other));
}

/** Twice each limit that a complete run reached, so that it can go on. */
export function furtherLimits(
  result: StudyResult,
  { iterations, timeLimit }: RunSettings,
): Partial<RunSettings> {
  if (!isComplete(result)) return {};
  const reachedTime = Object.values(result.trainings).some(({ stopReason }) => stopReason === 'time');
  return {
    ...(iterationsOf(result) >= iterations && {
      iterations: Math.min(2 * iterationsOf(result), MAX_ITERATIONS),
    }),
    ...(reachedTime && timeLimit && { timeLimit: 2 * timeLimit }),
  };
}
