import { create } from 'zustand';
import { isSame } from '../../engine/basics';
import { isSmallTree, type Case } from '../../engine/case';
import { furtherSettings, type RunSettings } from '../../engine/study';
import { useCaseStore } from './case';
import {
  differInLabelsAlone,
  fulfils,
  isComplete,
  isReproducible,
  iterationsOf,
  iterationsShown,
  trainAlike,
  type Compared,
  type Outcome,
} from './outcome';
import { baselineOf, scenariosOf } from './scenarios';

/** Every run of the open case and of its edits, finished or not, and the comparisons made of them. The latest first. */
export interface RunTable {
  runs: Outcome[];
  comparisons: Compared[];
}

/** Beyond these the oldest are forgotten, and those of the case, its baseline and its scenarios last. */
const MOST = { runs: 24, bytes: 200e6, comparisons: 14 };

export const useRunTable = create<RunTable>(() => ({ runs: [], comparisons: [] }));

/** The one with the highest scores, the first deciding; of equals, the latest. */
function best<T>(candidates: T[], scoresOf: (one: T) => (number | boolean)[]): T | undefined {
  const scored = candidates.map((one) => ({ one, scores: scoresOf(one).map(Number) }));
  scored.sort((a, b) => b.scores.map((score, at) => score - a.scores[at]).find(Boolean) ?? 0);
  return scored.at(0)?.one;
}

const runsOf = (theCase: Case) =>
  useRunTable.getState().runs.filter((run) => differInLabelsAlone(run.case, theCase));

/** The run that needs no more work under these settings. */
export const finishedRun = (theCase: Case, settings: RunSettings) =>
  best(
    // What an earlier release saved lacks some charts, and a small tree is soon solved again.
    runsOf(theCase).filter(
      (run) => fulfils(run, settings) && (run.parent || run.result.trainer || !isSmallTree(theCase)),
    ),
    ({ parent, result }) => [parent !== undefined, iterationsOf(result), isReproducible(result)],
  );

/** The run, finished or not, that these very settings make from nothing. */
export const ownRun = (theCase: Case, settings: RunSettings) =>
  runsOf(theCase).find((run) => isSame(run.settings, settings) && isReproducible(run.result));

/** The best figures that there are of a case. Those of other settings stay until better ones come. */
export const runToShow = (theCase: Case, settings: RunSettings) =>
  finishedRun(theCase, settings) ??
  best(runsOf(theCase), ({ settings: own, result }) => [
    Object.keys(result.simulations).length > 0,
    trainAlike(own, settings),
    result.quality === 'preview' ? 0 : iterationsShown(result),
  ]);

/** The furthest run whose cuts are a beginning for these settings. A gap target might have ended a run before that one's end. */
export function runToResume(theCase: Case, settings: RunSettings): Outcome | undefined {
  const leadsThere = ({ settings: own, result }: Outcome) =>
    isSame(own, settings) ||
    (isComplete(result) && isSame(furtherSettings(own, result), settings)) ||
    (result.rounds &&
      isReproducible(result) &&
      trainAlike(own, settings) &&
      settings.gapTarget === undefined &&
      iterationsOf(result) < settings.iterations &&
      Number.isInteger(Math.log2(settings.iterations / own.iterations)));
  return best(
    // A small tree is solved again at once, and then to the last digit as before.
    runsOf(theCase).filter((run) => run.policies && (run.parent || !isSmallTree(theCase)) && leadsThere(run)),
    ({ parent, result }) => [parent !== undefined, iterationsOf(result)],
  );
}

/** The best comparison that there is of two cases, and whether it needs no more work. */
export function comparisonOf(base: Case, edited: Case, settings: RunSettings) {
  const all = useRunTable
    .getState()
    .comparisons.filter(
      ({ before, after }) =>
        differInLabelsAlone(before.case, base) && differInLabelsAlone(after.case, edited),
    );
  const compared = best(all, ({ after }) => [
    fulfils(after, settings),
    trainAlike(after.settings, settings),
    iterationsOf(after.result),
  ]);
  return { compared, isFinished: compared !== undefined && fulfils(compared.after, settings) };
}

function isInUse(theCase: Case): boolean {
  const document = useCaseStore.getState();
  const cases = [document.current, baselineOf(document), ...scenariosOf(document).map((one) => one.case)];
  return cases.some((one) => differInLabelsAlone(one, theCase));
}

const bytesOf = ({ policies = {} }: Outcome) =>
  Object.values(policies)
    .flatMap(({ cuts }) => cuts)
    .reduce((total, { byteLength }) => total + byteLength, 0);

/** Puts a run in the place of its earlier self. Those in use come first, and a small tree is solved again sooner than kept. */
export function keepRun(run: Outcome): void {
  const others = useRunTable.getState().runs.filter(({ id }) => id !== run.id);
  const used = others.filter((one) => isInUse(one.case));
  const spare = others.filter((one) => !used.includes(one) && !isSmallTree(one.case));
  let bytes = 0;
  const kept = [run, ...used, ...spare].filter((one, index) =>
    (bytes += bytesOf(one)) <= MOST.bytes ? index < MOST.runs : index < 2,
  );
  useRunTable.setState({ runs: [run, ...others.filter((one) => kept.includes(one))] });
}

export function keepComparison(compared: Compared): void {
  const older = useRunTable
    .getState()
    .comparisons.toSorted((a, b) => Number(isInUse(b.after.case)) - Number(isInUse(a.after.case)));
  useRunTable.setState({ comparisons: [compared, ...older].slice(0, MOST.comparisons) });
}
