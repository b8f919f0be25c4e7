import { create } from 'zustand';
import {
  checkComparable,
  compareCases,
  type ComparisonProgress,
  type StudiedCase,
} from '../../engine/analysis';
import { InputError, orRefusal } from '../../engine/basics';
import { isSmallTree, type Case } from '../../engine/case';
import type { RunSettings } from '../../engine/study';
import { useCaseStore } from './case';
import { enginePool } from './engine';
import { findComparison, findRun, isRunOf, keepComparison, keepRun, useKnownRuns } from './known-runs';
import { differInLabelsAlone, isComplete } from './outcome';
import { isBusy, useRunStore } from './run';
import { baselineOf, comparedScenarios } from './scenarios';

// Makes the comparisons that the page lacks, one at a time: the edit's once its run has ended, then the scenarios'.

/** The share of one run that says enough about the pace. */
const LEAST_TO_JUDGE = 0.2;

export interface Question {
  base: Case;
  edited: Case;
  settings: RunSettings;
}

interface ComparingState {
  working?: Question & { abort(): void };
  progress?: ComparisonProgress;
  /** Why nothing is started until `resume`, or the next run. */
  halt?: { error?: unknown };
  /** A large case's scenarios take long, and wait to be asked for. */
  wantsScenarios: boolean;
  compareScenarios(): void;
  stop(): void;
  resume(): void;
}

export const useComparing = create<ComparingState>((set, get) => ({
  wantsScenarios: false,
  compareScenarios() {
    set({ wantsScenarios: true });
    get().resume();
  },
  stop() {
    set({ halt: {} });
    get().working?.abort();
  },
  resume() {
    set({ halt: undefined });
    catchUp();
  },
}));

const { getState: get, setState: set } = useComparing;

/** Why the two costs can't be subtracted, if they can't. */
export function refusalOf({ base, edited, settings }: Question): InputError | undefined {
  const checked = orRefusal(() => checkComparable(base, edited, settings));
  return checked instanceof InputError ? checked : undefined;
}

function openQuestions(): Question[] {
  const document = useCaseStore.getState();
  const { outcome, settings, status } = useRunStore.getState();
  const base = baselineOf(document);
  const isInstant = (edited: Case) => isSmallTree(base) && isSmallTree(edited);
  const hasEnded =
    outcome &&
    isComplete(outcome.result) &&
    (isInstant(outcome.case) || (outcome.case === document.current && !isBusy(status)));
  const scenarios = comparedScenarios(document).filter(
    (one) => isInstant(one.case) || (get().wantsScenarios && !isBusy(status)),
  );
  return [
    ...(hasEnded && !differInLabelsAlone(base, outcome.case)
      ? [{ base, edited: outcome.case, settings: outcome.settings }]
      : []),
    ...scenarios.map((one) => ({ base, edited: one.case, settings })),
  ].filter((one) => !findComparison(base, one.edited, one.settings) && !refusalOf(one));
}

function isStillUseful({ base, edited, settings }: Question, open: Question[]): boolean {
  if (!differInLabelsAlone(base, baselineOf(useCaseStore.getState()))) return false;
  if (isSmallTree(base) && isSmallTree(edited)) return true;
  if (open.some((one) => isRunOf({ case: one.edited, settings: one.settings }, edited, settings)))
    return true;
  // The baseline's run comes first, and will serve the next edit too.
  const { current } = useCaseStore.getState();
  const isNext = isRunOf({ case: base, settings: useRunStore.getState().settings }, base, settings);
  return isNext && !findRun(base, settings) && !differInLabelsAlone(base, current);
}

function catchUp(): void {
  const { working, halt, wantsScenarios } = get();
  const open = openQuestions();
  const { background, status } = useRunStore.getState();
  if (working) {
    if (!isStillUseful(working, open)) working.abort();
  } else if (open.length > 0) {
    if (!halt && !background) void answer(open[0]);
  } else if (wantsScenarios && !isBusy(status)) set({ wantsScenarios: false });
}

const withoutCuts = ({ case: theCase, settings, result }: StudiedCase) => ({
  case: theCase,
  settings,
  result,
});

/** The engine knows the time left only in the last run. Before that, it is guessed from the pace so far. */
function withTimeLeft(progress: ComparisonProgress, started: number): ComparisonProgress {
  const { fraction, run, runs } = progress;
  if (run === runs || fraction * runs < LEAST_TO_JUDGE) return progress;
  const seconds = (performance.now() - started) / 1000;
  return { ...progress, secondsLeft: (seconds * (1 - fraction)) / fraction };
}

async function answer(question: Question): Promise<void> {
  const { base, edited, settings } = question;
  const control = new AbortController();
  const { signal } = control;
  set({ working: { ...question, abort: () => control.abort() } });
  const started = performance.now();
  try {
    const { before, after, ...changes } = await compareCases(base, edited, settings, enginePool, {
      known: useKnownRuns.getState().runs,
      signal,
      onProgress: (progress) => set({ progress: withTimeLeft(progress, started) }),
      onRun(run) {
        if (signal.aborted) return;
        keepRun(run);
        const { progress } = get();
        if (progress?.run === progress?.runs) set({ progress: undefined });
        // Comparisons are saved with the main result, so there has to be one.
        useRunStore.getState().offer(run);
        catchUp();
      },
    });
    if (!signal.aborted)
      keepComparison({ ...changes, before: withoutCuts(before), after: withoutCuts(after) });
  } catch (error) {
    if (!signal.aborted) set({ halt: { error } });
  }
  set({ working: undefined, progress: undefined });
  catchUp();
}

export function startComparing(): void {
  // Opening a case changes several stores, one after the other: look once they agree.
  const soon = () => queueMicrotask(catchUp);
  useCaseStore.subscribe((now, before) => {
    if (now.documentId !== before.documentId) {
      get().working?.abort();
      set({ halt: undefined, wantsScenarios: false });
    }
    soon();
  });
  useRunStore.subscribe((now, before) => {
    if (now.status === 'running' && now.job !== before.job && get().halt)
      set({ halt: undefined, wantsScenarios: false });
    const isWanted = get().working || get().wantsScenarios;
    if (isWanted && now.status !== before.status && now.status === 'stopping') get().stop();
    if ((['status', 'settings', 'background'] as const).some((part) => now[part] !== before[part])) soon();
    else if (!isBusy(now.status)) soon();
  });
  catchUp();
}
