import type { CaseComparison, StudiedCase } from '../../engine/analysis';
import { isSame } from '../../engine/basics';
import { withoutLabels, type Case } from '../../engine/case';
import { TRAINER, type RunSettings, type StudyResult, type TrainedPolicies } from '../../engine/study';

/** A run as far as it has got, with the case and the settings that made it. */
export interface Outcome extends StudiedCase {
  /** Names its record in the browser's store. Later ones sort after earlier. */
  id: string;
  /** Absent if the saved cuts were damaged. */
  policies?: TrainedPolicies;
  /** The name of the policy file that it started from. */
  parent?: string;
  /** The user stopped it, so a reload doesn't take it up. */
  isStopped?: boolean;
}

/** A comparison without its runs' cuts. */
export type Compared = Omit<CaseComparison, 'before' | 'after'> &
  Record<'before' | 'after', StudiedCase> & { id: string };

let made = 0;
export const newId = () => `${Date.now()}.${String(made++).padStart(6, '0')}`;

/** Every lookup asks this of every run, and a case is never mutated. */
const verdicts = new WeakMap<Case, WeakMap<Case, boolean>>();

/** Whether one case's results hold for the other as they are. */
export function differInLabelsAlone(one: Case, other: Case): boolean {
  const known = verdicts.get(one) ?? new WeakMap<Case, boolean>();
  const verdict = known.get(other) ?? isSame(withoutLabels(one), withoutLabels(other));
  verdicts.set(one, known.set(other, verdict));
  return verdict;
}

export const isComplete = ({ quality }: StudyResult) => quality === 'final';

/** Whether the case and the settings alone give it again, so that it may be set against another. */
export const isReproducible = ({ reused, trainer }: StudyResult) => !reused && trainer === TRAINER;

const endedBy = ({ trainings }: StudyResult, ...reasons: string[]) =>
  Object.values(trainings).map(({ stopReason = '' }) => reasons.includes(stopReason));

/** Whether more iterations could change nothing. */
export const isOptimal = (result: StudyResult) =>
  isComplete(result) && endedBy(result, 'boundsMet').every(Boolean);

export const canTrainFurther = (result: StudyResult) =>
  !isOptimal(result) && !endedBy(result, 'memory').includes(true);

export function iterationsOf({ trainings }: StudyResult): number {
  return Math.max(0, ...Object.values(trainings).map(({ iterations }) => iterations));
}

/** The training behind the figures on show. A run in rounds may have gone further since. */
export const iterationsShown = (result: StudyResult) =>
  result.rounds?.at(-1)?.iterations ?? iterationsOf(result);

/** Whether two settings differ only in how long they work. */
export function trainAlike(one: RunSettings, other: RunSettings): boolean {
  const way = ({ iterations, paths, timeLimit, gapTarget, stabilityRule, ...rest }: RunSettings) => rest;
  return isSame(way(one), way(other));
}

/** Whether a run has done all that some settings ask. In rounds, a longer run stands in for a shorter. */
export function fulfils({ settings, result }: StudiedCase, asked: RunSettings): boolean {
  if (!isComplete(result)) return false;
  if (isSame(settings, asked)) return true;
  const [paths, askedPaths] = [settings, asked].map((one) => (one.paths === 'all' ? Infinity : one.paths));
  const isLongEnough = iterationsOf(result) >= asked.iterations || endedBy(result, 'close').includes(true);
  return result.rounds !== undefined && trainAlike(settings, asked) && isLongEnough && paths >= askedPaths;
}
