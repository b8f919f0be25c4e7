import { isSame } from '../../engine/basics';
import type { RunSettings, StudyResult, TrainedPolicies } from '../../engine/study';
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

/** Whether `one` has something that `other` lacks: more training, or an end. */
export function outdoes({ result: one }: Outcome, { result: other }: Outcome): boolean {
  return iterationsOf(one) > iterationsOf(other) || (isComplete(one) && !isComplete(other));
}
