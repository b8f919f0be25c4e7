import { create } from 'zustand';
import {
  isSame,
  isSmallTree,
  PRESETS,
  scopeOf,
  type Case,
  type Progress,
  type Run,
  type RunSettings,
  type StudyResult,
  type TrainedPolicies,
} from '../../engine';
import { useCaseStore } from './case';
import { createRun } from './engine';
import { differInLabelsAlone, furtherLimits, isComplete, type Outcome } from './outcome';
import { noteRun, restoreRuns, withUneditedRun, yardstickFor } from './yardstick';

/** How long edits to a large case must rest before their what-if starts. */
const EDIT_REST_MS = 200;
/** Redrawing the page more often than this would take a core from the solver. */
const UPDATE_EVERY_MS = 250;

export type RunStatus = 'idle' | 'running' | 'paused' | 'stopping' | 'stopped' | 'done' | 'failed';

interface RunState {
  settings: RunSettings;
  status: RunStatus;
  progress?: Progress;
  /** Why the run failed. */
  error?: unknown;
  outcome?: Outcome;

  setSettings(settings: RunSettings): void;
  /** Starts afresh, so that the case and the settings alone decide the result. */
  run(): void;
  pause(): void;
  resume(): void;
  /** Ends training, and simulates what was learnt. */
  stop(): void;
  /** Takes a stopped run to its end, and a complete one further. */
  continueRun(): void;
  retry(): void;
  /** Estimates with the last policies, then trains like the run that it will be compared with, or else on from them. */
  runWhatIf(): void;
  /** Simulates these policies on the current case, then trains on from whatever in them stays valid. */
  runFrom(policies: TrainedPolicies): void;
  /** Puts back saved work, for the case that was just opened. */
  restore(saved: { settings: RunSettings; outcome?: Outcome }): void;
  /** The outcome to save, with the cuts learnt so far, even in the middle of a run. */
  snapshot(): Outcome | undefined;
}

interface Job {
  case: Case;
  settings: RunSettings;
  reuse?: TrainedPolicies;
  baseline?: Outcome;
  run?: Run;
}

/** The latest job, kept after its end so that it can be continued. Any other job's news is ignored. */
let job: Job | undefined;
/** What the last run to end learnt, for what-ifs to start from. */
let learnt: TrainedPolicies | undefined;
let restTimer: ReturnType<typeof setTimeout> | undefined;

export const isBusy = (status: RunStatus) => ['running', 'paused', 'stopping'].includes(status);

export const useRunStore = create<RunState>((set, get) => ({
  settings: PRESETS.quick,
  status: 'idle',

  setSettings(settings) {
    set({ settings });
    if (isSmallTree(currentCase())) followCase();
  },
  run: () => launch(),
  pause() {
    if (get().status !== 'running') return;
    if (!job) get().runWhatIf();
    job?.run?.pause();
    if (job?.run) set({ status: 'paused' });
  },
  resume() {
    if (get().status !== 'paused') return;
    job?.run?.resume();
    set({ status: 'running' });
  },
  stop() {
    if (!isBusy(get().status)) return;
    clearTimeout(restTimer);
    set({ status: job ? 'stopping' : 'stopped' });
    job?.run?.stop();
  },
  continueRun() {
    const { status, settings, outcome } = get();
    if (isBusy(status)) return;
    if (outcome?.case !== currentCase()) return get().runWhatIf();
    set({ settings: { ...settings, ...furtherLimits(outcome.result, settings) } });
    if (status === 'failed' || job?.case !== currentCase() || !isSame(job.settings, settings))
      return launch(learnt);
    job.settings = get().settings;
    void drive(job);
  },
  retry: () => launch(job?.reuse, job?.baseline),
  runWhatIf: () => launch(learnt, yardstickFor(currentCase(), get().settings)),
  runFrom: (policies) => launch(policies),
  restore({ settings, outcome: saved }) {
    cancel();
    const outcome = restoreRuns(saved);
    learnt = outcome?.policies;
    const isCurrent = outcome && isSame(outcome.case, currentCase());
    set({ settings, ...atRest(isCurrent ? { ...outcome, case: currentCase() } : outcome) });
    if (isSmallTree(currentCase())) followCase();
  },
  snapshot() {
    const { outcome } = get();
    if (!outcome) return undefined;
    const policies = outcome.policies ?? (job?.case === outcome.case ? job.run?.policies() : learnt);
    return withUneditedRun({ ...outcome, policies });
  },
}));

const { getState: get, setState: set } = useRunStore;
const currentCase = () => useCaseStore.getState().current;
const AFRESH = { progress: undefined, error: undefined };

function atRest(outcome?: Outcome) {
  const status: RunStatus = !outcome ? 'idle' : isComplete(outcome.result) ? 'done' : 'stopped';
  return { outcome, status, ...AFRESH };
}

function cancel() {
  clearTimeout(restTimer);
  job?.run?.dispose();
  job = undefined;
}

function launch(reuse?: TrainedPolicies, baseline?: Outcome) {
  cancel();
  job = { case: currentCase(), settings: get().settings, reuse, baseline };
  void drive(job);
}

function runOf(owner: Job): Run {
  const { case: theCase, settings, reuse, baseline } = owner;
  const streams = !isSmallTree(theCase);
  let last: { at: number; simulations?: object } = { at: -Infinity };
  function onUpdate(result: StudyResult, progress: Progress) {
    const isDue = result.simulations !== last.simulations || performance.now() - last.at >= UPDATE_EVERY_MS;
    if (job !== owner || !streams || !isDue) return;
    last = { at: performance.now(), simulations: result.simulations };
    // Until a what-if has its first estimate, the old result, marked as old, says more than an empty page.
    const awaitsEstimate =
      reuse && get().outcome && settings.paths !== 0 && Object.keys(result.simulations).length === 0;
    set(
      awaitsEstimate
        ? { progress }
        : { progress, outcome: { case: owner.case, settings: owner.settings, result } },
    );
  }
  return createRun(theCase, settings, {
    scope: scopeOf(settings.method),
    previews: streams,
    reuse,
    baseline,
    onUpdate,
  });
}

async function drive(driven: Job) {
  const { settings } = driven;
  set({ status: 'running', ...AFRESH });
  try {
    const run = (driven.run ??= runOf(driven));
    const result = await run.start({ iterations: settings.iterations, timeLimit: settings.timeLimit });
    if (job !== driven) return;
    learnt = run.policies();
    const outcome = { case: driven.case, settings, result, policies: learnt, trials: run.trials() };
    noteRun(outcome);
    set(atRest(outcome));
  } catch (error) {
    if (job !== driven) return;
    set({ status: 'failed', progress: undefined, error });
  }
  if (isSmallTree(driven.case) && (driven.case !== currentCase() || settings !== get().settings))
    followCase();
}

/** Brings the results up to date with the current case. */
function followCase() {
  const theCase = currentCase();
  const { status, settings, outcome } = get();
  const small = isSmallTree(theCase);
  // A small tree's solve is let finish, or a slider that keeps moving would never show a result.
  if (small && status === 'running' && job && isSmallTree(job.case)) return;

  if (isBusy(status)) learnt ??= job?.run?.policies();
  cancel();
  const isAnswered =
    outcome?.case === theCase && isSame(outcome.settings, settings) && isComplete(outcome.result);
  if (isAnswered) set(atRest(outcome));
  else if (small) launch();
  else if (!outcome && !isBusy(status)) set(atRest());
  else {
    set({ status: 'running', ...AFRESH });
    restTimer = setTimeout(get().runWhatIf, EDIT_REST_MS);
  }
}

function relabel(before: Case, now: Case) {
  const { outcome } = get();
  if (job?.case === before) job.case = now;
  if (outcome?.case === before) set({ outcome: { ...outcome, case: now } });
}

/** From now on a small case is always solved, and a large one that has been run is solved again after each edit. */
export function startAutoRun() {
  if (isSmallTree(currentCase())) followCase();
  useCaseStore.subscribe((now, before) => {
    if (now.documentId !== before.documentId) get().restore({ settings: get().settings });
    else if (now.current === before.current) return;
    else if (differInLabelsAlone(before.current, now.current)) relabel(before.current, now.current);
    else followCase();
  });
}

/** Whether the outcome predates an edit. */
export function useIsStale(): boolean {
  const current = useCaseStore((state) => state.current);
  return useRunStore(({ outcome }) => outcome !== undefined && outcome.case !== current);
}
