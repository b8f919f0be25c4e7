import { create } from 'zustand';
import { isSmallTree, type Case } from '../../engine/case';
import {
  coverSamePeriod,
  furtherSettings,
  PRESETS,
  type Progress,
  type RunSettings,
} from '../../engine/study';
import type { FinishedRun } from '../../engine/analysis';
import { useCaseStore } from './case';
import { settingsForNew } from './effort';
import { enginePool } from './engine';
import { differInLabelsAlone, isComplete, newId, type Outcome } from './outcome';
import {
  comparisonOf,
  finishedRun,
  keepComparison,
  ownRun,
  runToShow,
  useRunTable,
  type RunTable,
} from './run-table';
import { Runner, type Want } from './runner';
import { baselineOf, comparedScenarios } from './scenarios';

// The scheduler. What is wanted follows from the case, the settings and the screen, and all that is done lies in
// the table. So there is one way to start, to cancel and to go on: `schedule`, after any change.

/** How long edits to a large case must rest before their run starts. */
const EDIT_REST_MS = 200;
/** For this long, the result before an edit, marked as old, says more than a preview of the new one. */
const SKETCH_SECONDS = 3;

interface RunState {
  settings: RunSettings;
  /** Of all that is wanted: the case's run, and then its comparisons. */
  status: 'running' | 'stopping' | 'stopped' | 'done' | 'failed';
  /** The best run of the current case, under its labels. Until there is one it is the last that was shown, and stale. */
  outcome?: Outcome;
  /** The case that is being trained, or whose comparison is being worked out. */
  subject?: Case;
  isComparing?: boolean;
  progress?: Progress;
  error?: unknown;
}

export const useRunStore = create<RunState>(() => ({ settings: PRESETS.thorough, status: 'running' }));

const { getState: get, setState: set } = useRunStore;
const currentCase = () => useCaseStore.getState().current;

/** A run that an analysis or a comparison waits for. */
interface Request extends Want {
  settle(failure?: { error: unknown }): void;
  onProgress?(progress: Progress): void;
}

const requests = new Set<Request>();
let isStarted = false;
let screensOfScenarios = 0;
/** Why nothing is started, until the user goes on or changes something. */
let halt: { error?: unknown } | undefined;
let rest: ReturnType<typeof setTimeout> | undefined;
let imported: Want['from'];
let comparing: (Want & { base: Case; control: AbortController; progress?: Progress }) | undefined;
/** The table's run behind `outcome`. */
let shown: Outcome | undefined;

const runner = new Runner((failure) => {
  const request = [...requests].find((one) => one === failure?.want);
  if (request) request.settle(failure);
  else if (failure) halt = failure;
  schedule();
});

/** The settings of the figures that a case will end on: the chosen ones, unless a longer run stands in. */
export const settingsFor = (theCase: Case) =>
  finishedRun(theCase, get().settings)?.settings ?? get().settings;

export const areComparable = (base: Case, edited: Case, { paths }: RunSettings) =>
  paths !== 0 && coverSamePeriod(base, edited);

/** The edit, and the scenarios if a screen shows them, for as long as they lack a finished comparison. */
function openQuestions(base: Case): Want[] {
  const scenarios = comparedScenarios(useCaseStore.getState()).filter(
    (one) => screensOfScenarios > 0 || isSmallTree(one.case),
  );
  return [
    { case: currentCase(), settings: settingsFor(currentCase()) },
    ...scenarios.map((one) => ({ case: one.case, settings: get().settings })),
  ].filter(
    ({ case: edited, settings }) =>
      !differInLabelsAlone(base, edited) &&
      areComparable(base, edited, settings) &&
      !comparisonOf(base, edited, settings).isFinished,
  );
}

const isDone = ({ case: theCase, settings }: Want) => {
  const run = ownRun(theCase, settings);
  return run?.policies !== undefined && isComplete(run.result);
};

/** They take turns round by round, so that a first answer comes early and sharpens in place. */
function nextOf(wants: Want[]): Want | undefined {
  const cutsOf = ({ case: theCase, settings }: Want) =>
    runToShow(theCase, settings)?.result.rounds?.at(-1)?.iterations ?? 0;
  const rank = (want: Want) => cutsOf(want) - (runner.isWorkingOn(want) ? 0.5 : 0);
  return wants.toSorted((a, b) => rank(a) - rank(b)).at(0);
}

function schedule(): void {
  const [theCase, { settings }] = [currentCase(), get()];
  const base = baselineOf(useCaseStore.getState());
  const questions = openQuestions(base);
  const wants: Want[] = [
    ...(finishedRun(theCase, settings) ? [] : [{ case: theCase, settings, from: imported, previews: true }]),
    ...questions
      .flatMap((one) => [one, { ...one, case: base }].map((want) => ({ ...want, mustBeOwn: true })))
      .filter((want) => !isDone(want)),
  ];
  const isFree = isStarted && !halt && !rest;
  const question = isStarted && !halt && wants.length === 0 ? questions.at(0) : undefined;
  if (
    comparing &&
    !(
      question?.settings === comparing.settings &&
      differInLabelsAlone(question.case, comparing.case) &&
      differInLabelsAlone(base, comparing.base)
    )
  )
    comparing.control.abort();
  if (question && isFree && !comparing) void compare(base, question);

  for (const request of requests) if (isDone(request)) request.settle();
  const [request] = requests;
  const next = request ?? (isStarted && !halt ? nextOf(wants) : undefined);
  const { working } = runner;
  // A stopped run has yet to simulate. A small tree is let finish, or a slider that keeps moving would never show a result.
  const isLetFinish = halt
    ? runner.isStopping && !request
    : working && isSmallTree(working.case) && isSmallTree(theCase);
  if (!isLetFinish && !(next && runner.isWorkingOn(next))) {
    if (working) runner.release();
    if (next && (request || isFree)) void runner.start(next);
  }
  if (request && runner.progress) request.onProgress?.(runner.progress);
  const hasWork = wants.length + questions.length > 0;
  if (!hasWork) halt = undefined;
  publish(hasWork);
}

function publish(hasWork: boolean): void {
  const [theCase, before] = [currentCase(), get()];
  const best = runToShow(theCase, before.settings);
  const isSketch = best?.result.quality === 'preview' && !halt && best.result.seconds < SKETCH_SECONDS;
  const isTelling = best && (!isSketch || !before.outcome || before.outcome.id === best.id);
  const latest = useRunTable.getState().runs.at(0);
  const lagging =
    isSmallTree(theCase) && latest && isSmallTree(latest.case) && hasWork ? latest : before.outcome;
  const isAsBefore = best === shown && before.outcome?.case === theCase;
  const outcome = !isTelling ? lagging : isAsBefore ? before.outcome : { ...best, case: theCase };
  if (isTelling) shown = best;
  if (best) imported = undefined;
  const halted = halt?.error ? 'failed' : runner.isStopping ? 'stopping' : 'stopped';
  set({
    outcome,
    status: !hasWork ? 'done' : halt ? halted : 'running',
    error: halt?.error,
    subject: comparing?.case ?? runner.working?.case,
    isComparing: comparing !== undefined,
    progress: comparing ? comparing.progress : runner.progress,
  });
}

async function compare(base: Case, question: Want): Promise<void> {
  const job = (comparing = {
    ...question,
    base,
    control: new AbortController(),
    progress: undefined as Progress | undefined,
  });
  const { signal } = job.control;
  try {
    const { compareRuns } = await import('./compare-runs');
    const runs = await Promise.all(
      [base, question.case].map((one) => obtainRun(one, question.settings, signal)),
    );
    const { before, after, ...changes } = await compareRuns(runs[0], runs[1], {
      pool: enginePool,
      signal,
      onProgress: (fraction) => set({ progress: (job.progress = { phase: 'simulating', fraction }) }),
    });
    const bare = ({ case: theCase, settings, result }: FinishedRun) => ({ case: theCase, settings, result });
    if (!signal.aborted)
      keepComparison({ ...changes, id: newId(), before: bare(before), after: bare(after) });
  } catch (error) {
    if (!signal.aborted) halt = { error };
  }
  comparing = undefined;
  schedule();
}

/** The run that a case and its settings make from nothing: the table's, once that is finished. */
export function obtainRun(
  theCase: Case,
  settings: RunSettings,
  signal: AbortSignal,
  onProgress?: Request['onProgress'],
): Promise<FinishedRun> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const cancel = () => request.settle({ error: signal.reason });
    const request: Request = {
      case: theCase,
      settings,
      mustBeOwn: true,
      onProgress,
      settle(failure) {
        requests.delete(request);
        signal.removeEventListener('abort', cancel);
        const run = ownRun(theCase, settings);
        if (failure || !run?.policies) reject(failure?.error);
        else resolve({ ...run, case: theCase, policies: run.policies });
        queueMicrotask(schedule);
      },
    };
    signal.addEventListener('abort', cancel);
    requests.add(request);
    queueMicrotask(schedule);
  });
}

/** Goes on after a Stop or a failure. */
export function goOn(): void {
  halt = undefined;
  schedule();
}

export function stop(): void {
  halt ??= {};
  comparing?.control.abort();
  if (requests.size === 0) runner.stop();
  schedule();
}

export function chooseSettings(settings: RunSettings): void {
  set({ settings });
  goOn();
}

/** Doubles the training of the run on show, and so of all that it is compared with. */
export function sharpen(): void {
  const { outcome } = get();
  if (outcome) chooseSettings(furtherSettings(outcome.settings, outcome.result));
}

/** For as long as a screen shows the scenarios. Returns the undoing. */
export function wantScenarios(): () => void {
  screensOfScenarios++;
  schedule();
  return () => {
    screensOfScenarios--;
    queueMicrotask(schedule);
  };
}

/** Starts over, for the case that was just opened, from its saved table or an imported policy. */
export function restoreRuns(
  settings: RunSettings,
  table: RunTable = { runs: [], comparisons: [] },
  from?: Want['from'],
): void {
  runner.release({ keeps: false });
  comparing?.control.abort();
  useRunTable.setState(table);
  imported = from;
  set({ settings, outcome: undefined });
  halt = runToShow(currentCase(), settings)?.isStopped && !isSmallTree(currentCase()) ? {} : undefined;
  schedule();
}

/** From now on the open case is always solved, and so is every edit. */
export function startScheduler(): void {
  isStarted = true;
  useCaseStore.subscribe((now, before) => {
    if (now.documentId !== before.documentId) {
      // Its saved runs come next, and nothing must start before them.
      rest ??= setTimeout(endRest);
      return restoreRuns(settingsForNew(get().settings));
    }
    if (differInLabelsAlone(before.current, now.current)) return schedule();
    clearTimeout(rest);
    rest = isSmallTree(now.current) ? undefined : setTimeout(endRest, EDIT_REST_MS);
    imported = undefined;
    goOn();
  });
  schedule();
}

function endRest(): void {
  rest = undefined;
  schedule();
}

export const isBusy = (status: RunState['status']) => status === 'running' || status === 'stopping';

/** Whether the outcome predates an edit. */
export function useIsStale(): boolean {
  const current = useCaseStore((state) => state.current);
  return useRunStore(({ outcome }) => outcome !== undefined && outcome.case !== current);
}
