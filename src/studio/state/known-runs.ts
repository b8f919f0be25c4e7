import { create } from 'zustand';
import { isSame } from '../../engine/basics';
import type { Case } from '../../engine/case';
import type { FinishedRun } from '../../engine/analysis';
import type { RunSettings } from '../../engine/study';
import { useCaseStore } from './case';
import { differInLabelsAlone, isReproducible, type Compared, type Outcome } from './outcome';
import { baselineOf } from './scenarios';

// Work on the open case that need not be done again, since its cases and settings alone decide it.

/** Beyond these, the oldest are forgotten: a thorough run's cuts take tens of megabytes. */
const MOST = { runs: 24, bytes: 400e6, comparisons: 14 };

/** The newest first. */
export const useKnownRuns = create<{ runs: FinishedRun[]; comparisons: Compared[] }>(() => ({
  runs: [],
  comparisons: [],
}));

export const isRunOf = (run: Pick<Outcome, 'case' | 'settings'>, theCase: Case, settings: RunSettings) =>
  isSame(run.settings, settings) && differInLabelsAlone(run.case, theCase);

export const findRun = (theCase: Case, settings: RunSettings) =>
  useKnownRuns.getState().runs.find((run) => isRunOf(run, theCase, settings));

export const findComparison = (base: Case, edited: Case, settings: RunSettings) =>
  useKnownRuns
    .getState()
    .comparisons.find(
      ({ before, after }) => isRunOf(after, edited, settings) && isRunOf(before, base, settings),
    );

const bytesOf = ({ policies }: FinishedRun) =>
  Object.values(policies)
    .flatMap(({ cuts }) => cuts)
    .reduce((total, { byteLength }) => total + byteLength, 0);

/** Ignores a run that a comparison could not use. */
export function keepRun({ case: theCase, settings, result, policies }: Outcome): void {
  const hasBreakdown = Object.values(result.simulations).every(({ breakdown }) => breakdown);
  if (!policies || !isReproducible(result) || !hasBreakdown) return;
  const baseline = baselineOf(useCaseStore.getState());
  const others = useKnownRuns.getState().runs.filter((run) => !isRunOf(run, theCase, settings));
  const all = [{ case: theCase, settings, result, policies }, ...others];
  let bytes = 0;
  const runs = all.filter((run, index) => {
    bytes += bytesOf(run);
    return (
      index === 0 ||
      (index < MOST.runs && bytes <= MOST.bytes) ||
      isRunOf(run, baseline, settings) ||
      isLongest(run)
    );
  });
  useKnownRuns.setState({ runs });

  /** The baseline's longest run outlasts those of its other seeds and settings. */
  function isLongest(run: FinishedRun): boolean {
    const own = all.filter((one) => differInLabelsAlone(one.case, baseline));
    return own.includes(run) && own.every((one) => one.result.seconds <= run.result.seconds);
  }
}

export function keepComparison(compared: Compared): void {
  const { scenarios = [] } = useCaseStore.getState();
  const isOfScenario = ({ after }: Compared) =>
    scenarios.some((one) => differInLabelsAlone(one.case, after.case));
  const older = useKnownRuns.getState().comparisons;
  const kept = [...older.filter(isOfScenario), ...older.filter((one) => !isOfScenario(one))];
  useKnownRuns.setState({ comparisons: [compared, ...kept].slice(0, MOST.comparisons) });
}

/** Starts over from a saved outcome, which is returned without what was saved along with it. */
export function restoreKnown(saved?: Outcome): Outcome | undefined {
  useKnownRuns.setState({ runs: [], comparisons: saved?.comparisons ?? [] });
  if (!saved) return undefined;
  const { unedited, earlier, comparisons, ...outcome } = saved;
  if (unedited) keepRun(unedited);
  keepRun(outcome);
  return outcome;
}

/** An outcome as it is saved: with the baseline's run and the comparisons. */
export function withKnown(outcome: Outcome): Outcome {
  const { runs, comparisons } = useKnownRuns.getState();
  const baseline = baselineOf(useCaseStore.getState());
  const unedited =
    findRun(baseline, outcome.settings) ?? runs.find((run) => differInLabelsAlone(run.case, baseline));
  return {
    ...outcome,
    ...(unedited && unedited.result !== outcome.result && { unedited }),
    ...(comparisons.length > 0 && { comparisons }),
  };
}
