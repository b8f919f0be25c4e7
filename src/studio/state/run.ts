import { create } from 'zustand';
import { isSame } from '../../engine/basics';
import { isSmallTree, type Case } from '../../engine/case';
import {
  furtherSettings,
  PRESETS,
  scopeOf,
  type Progress,
  type Run,
  type RunOptions,
  type RunSettings,
  type StudyResult,
  type TrainedPolicies,
} from '../../engine/study';
import { useCaseStore } from './case';
import { settingsForNew, withPreset } from './effort';
import { createRun } from './engine';
import { findRun, isRunOf, keepRun, restoreKnown, withKnown } from './known-runs';
import { differInLabelsAlone, isComplete, outdoes, type Outcome } from './outcome';
import { isBusy, statusAfter, type RunEvent, type RunStatus } from './run-life';
import { baselineOf } from './scenarios';

/** How long edits to a large case must rest before their what-if starts. */
const EDIT_REST_MS = 200;
/** Redrawing the page more often than this would take a core from the solver. */
const UPDATE_EVERY_MS = 250;

export { isBusy };

/** The earlier work that a run starts from. */
type Start = Pick<RunOptions, 'reuse' | 'resumes'> & { followsEdit?: boolean };

interface Job {
  case: Case;
  settings: RunSettings;
  start: Start;
  /** Absent if the engine refused to make it. */
  run?: Run;
}

interface RunState {
  settings: RunSettings;
  /** Only `send` changes it. */
  status: RunStatus;
  progress?: Progress;
  /** Why the run failed. */
  error?: unknown;
  outcome?: Outcome;
  /** What Run or an edit replaced, kept until a run of its case is as good. */
  earlier?: Outcome;
  /** The latest job, kept after its end so that it can be continued. Any other job's news is ignored. */
  job?: Job;
  /** The baseline's run, which an edit overtook and which is let finish, with its latest figures. */
  background?: Job & { result?: StudyResult };
  /** What the last run to end learnt, for what-ifs to start from. */
  learnt?: TrainedPolicies;
  /** Ends the `waiting`. */
  timer?: ReturnType<typeof setTimeout>;

  setSettings(settings: RunSettings): void;
  /** Starts afresh, so that the case and the settings alone decide the result. */
  run(): void;
  /** Runs with the preset that lets the figures settle. */
  runThorough(): void;
  pause(): void;
  resume(): void;
  /** Ends training, and simulates what was learnt. */
  stop(): void;
  /** Takes a stopped run to its end, and a complete one further. */
  continueRun(): void;
  retry(): void;
  /** Estimates with the last policies, then trains from nothing, as Run does. */
  runWhatIf(): void;
  /** Simulates these policies on the current case, then trains on from whatever in them stays valid. */
  runFrom(policies: TrainedPolicies): void;
  /** Shows a run that a comparison made, if the page has none, or only another case's that is kept anyway. */
  offer(run: Outcome): void;
  bringBackEarlier(): void;
  discardEarlier(): void;
  /** Puts back saved work, for the case that was just opened. */
  restore(saved: { settings: RunSettings; outcome?: Outcome }): void;
  /** The outcome to save, with the cuts learnt so far, even in the middle of a run. */
  snapshot(): Outcome | undefined;
}

/** The earlier run, once another has taken its place on the page. */
export const replacedRun = ({ earlier, outcome }: RunState) =>
  earlier?.result === outcome?.result ? undefined : earlier;

export const useRunStore = create<RunState>((set, get) => ({
  settings: PRESETS.quick,
  status: 'idle',

  setSettings(settings) {
    set({ settings });
    if (isSmallTree(currentCase())) followCase();
  },
  run() {
    const shown = outcomeWithCuts();
    if (shown?.case === currentCase() && !isSmallTree(shown.case)) {
      const { earlier } = get();
      const isBetter = earlier && differInLabelsAlone(earlier.case, shown.case) && outdoes(earlier, shown);
      if (!isBetter) set({ earlier: shown });
    }
    launch();
  },
  runThorough() {
    set({ settings: withPreset(get().settings, 'thorough') });
    get().run();
  },
  pause() {
    if (get().status === 'waiting') get().runWhatIf();
    if (send('pause')) for (const run of activeRuns()) run.pause();
  },
  resume() {
    if (send('resume')) for (const run of activeRuns()) run.resume();
  },
  stop() {
    if (send('stop')) for (const run of activeRuns()) run.stop();
  },
  continueRun() {
    const { status, settings, outcome, job, learnt } = get();
    if (isBusy(status)) return;
    if (outcome?.case !== currentCase()) return get().runWhatIf();
    const further = isComplete(outcome.result)
      ? furtherSettings(outcome.settings, outcome.result)
      : outcome.settings;
    const isAsAsked = isSame(outcome.settings, settings);
    if (isAsAsked) set({ settings: further });
    if (status !== 'failed' && job?.run && job.case === currentCase() && isAsAsked)
      return void drive({ ...job, settings: further }, job.run);
    launch({ reuse: learnt, resumes: isAsAsked ? outcome : undefined });
  },
  // The settings may have changed since, and then what had ended no longer has.
  retry: () => launch({ ...get().job?.start, resumes: undefined }),
  runWhatIf: () => launch({ followsEdit: true }),
  runFrom: (policies) => launch({ reuse: policies }),
  offer(run) {
    const { status, settings, outcome } = get();
    if (isBusy(status) || !isSame(run.settings, settings)) return;
    const isCurrent = differInLabelsAlone(run.case, currentCase());
    const isSpare = outcome && outcome.case !== currentCase() && findRun(outcome.case, outcome.settings);
    if (!outcome || (isCurrent && isSpare))
      show(isCurrent ? { ...run, case: currentCase() } : run, { job: undefined, learnt: run.policies });
  },
  bringBackEarlier() {
    const { earlier, outcome } = get();
    if (!earlier) return;
    keepRun(earlier);
    putBack(earlier.settings, earlier, outcome?.policies && outcome);
  },
  discardEarlier: () => set({ earlier: undefined }),
  restore({ settings, outcome: saved }) {
    putBack(settings, restoreKnown(saved), saved?.earlier);
    if (isSmallTree(currentCase())) followCase();
  },
  snapshot() {
    const [outcome, earlier] = [outcomeWithCuts(), replacedRun(get())];
    return outcome && withKnown(earlier ? { ...outcome, earlier } : outcome);
  },
}));

const { getState: get, setState: set } = useRunStore;
const currentCase = () => useCaseStore.getState().current;
const activeRuns = () => [get().job?.run, get().background?.run].filter((run) => run !== undefined);
const AFRESH = { progress: undefined, error: undefined };

/** Moves the run on, with these changes, if its status allows the event. Returns whether it did. */
function send(event: RunEvent, changes: Partial<RunState> = {}): boolean {
  const status = statusAfter(get().status, event);
  if (!status) return false;
  clearTimeout(get().timer);
  set({ timer: undefined, ...changes, status });
  return true;
}

function show(outcome?: Outcome, changes: Partial<RunState> = {}) {
  const event = !outcome ? 'clear' : isComplete(outcome.result) ? 'showComplete' : 'showPartial';
  send(event, { ...AFRESH, ...changes, outcome });
}

function outcomeWithCuts(): Outcome | undefined {
  const { outcome, job, learnt } = get();
  if (!outcome || outcome.policies) return outcome;
  return { ...outcome, policies: job?.case === outcome.case ? job.run?.policies() : learnt };
}

/** `other`, unless the outcome that is shown makes it needless. */
function keptBeside(shown?: Outcome, other?: Outcome): Outcome | undefined {
  const isNeedless = shown && other && differInLabelsAlone(shown.case, other.case) && !outdoes(other, shown);
  return isNeedless ? undefined : other;
}

function putBack(settings: RunSettings, outcome?: Outcome, other?: Outcome) {
  for (const run of activeRuns()) run.dispose();
  const isCurrent = outcome && differInLabelsAlone(outcome.case, currentCase());
  show(isCurrent ? { ...outcome, case: currentCase() } : outcome, {
    settings,
    job: undefined,
    background: undefined,
    learnt: outcome?.policies,
    earlier: keptBeside(outcome, other),
  });
}

function launch(start: Start = {}) {
  get().job?.run?.dispose();
  const job: Job = { case: currentCase(), settings: get().settings, start };
  const { background } = get();
  if (
    background &&
    (!isSame(background.settings, job.settings) || differInLabelsAlone(background.case, job.case))
  ) {
    background.run?.dispose();
    set({ background: undefined });
  } else background?.run?.resume();
  try {
    const run = runOf(job);
    void drive({ ...job, run }, run);
  } catch (error) {
    send('start', { ...AFRESH, job });
    send('fail', { error });
  }
}

function runOf({ case: theCase, settings, start: { followsEdit, ...start } }: Job): Run {
  const streams = !isSmallTree(theCase);
  let last: { at: number; simulations?: object } = { at: -Infinity };
  function onUpdate(result: StudyResult, progress: Progress) {
    const { job, outcome, background } = get();
    if (background?.run === run && result.simulations !== background.result?.simulations)
      set({ background: { ...background, result } });
    const isDue = result.simulations !== last.simulations || performance.now() - last.at >= UPDATE_EVERY_MS;
    if (job?.run !== run || !streams || !isDue) return;
    last = { at: performance.now(), simulations: result.simulations };
    // Until a what-if has its first estimate, the old result, marked as old, says more than an empty page.
    const awaitsEstimate =
      followsEdit && outcome && settings.paths !== 0 && Object.keys(result.simulations).length === 0;
    set(
      awaitsEstimate
        ? { progress }
        : { progress, outcome: { case: job.case, settings: job.settings, result } },
    );
  }
  const scope = scopeOf(settings.method);
  const run = createRun(theCase, settings, {
    ...start,
    scope,
    previews: streams && !(followsEdit && settings.batches),
    onUpdate,
  });
  return run;
}

async function drive(started: Job, run: Run) {
  const { settings } = started;
  send('start', { ...AFRESH, job: started });
  const ending = await run.start(settings).then(
    (result) => ({ result }),
    (error: unknown) => ({ error }),
  );
  // The job's case may have been renamed meanwhile.
  const { job, earlier, background } = get();
  if (background?.run === run) {
    if ('result' in ending) {
      const ended = { case: background.case, settings, ...ending, policies: run.policies() };
      keepRun(ended);
      if (!isComplete(ended.result)) putAside(ended);
    }
    run.dispose();
    set({ background: undefined });
  }
  if (job?.run !== run) return;
  if ('error' in ending) send('fail', { progress: undefined, error: ending.error });
  else {
    const learnt = run.policies();
    const outcome = { case: job.case, settings, ...ending, policies: learnt };
    keepRun(outcome);
    show(outcome, { learnt, earlier: keptBeside(outcome, earlier) });
  }
  if (isSmallTree(job.case) && (job.case !== currentCase() || settings !== get().settings)) followCase();
}

/** Brings the results up to date with the current case. */
function followCase() {
  const theCase = currentCase();
  const { status, settings, outcome, job, learnt, background, earlier } = get();
  const small = isSmallTree(theCase);
  // A small tree's solve is let finish, or a slider that keeps moving would never show a result.
  if (small && status === 'running' && job && isSmallTree(job.case)) return;

  // A fresh run's last round is on show, so its cuts are the ones to keep.
  const older =
    job && !job.start.reuse && isBusy(status) && outcome?.result.quality === 'round' ? undefined : learnt;
  const left = { job: undefined, learnt: older ?? (isBusy(status) ? job?.run?.policies() : undefined) };
  if (job && isBaselineUnderWay(job))
    set({ background: { ...job, result: outcome?.case === job.case ? outcome.result : undefined } });
  else {
    const isOwn =
      outcome?.policies || (job && job.case === outcome?.case && outcome.result.quality === 'round');
    const shown = isOwn && outcomeWithCuts();
    if (shown && shown.case !== theCase && findRun(shown.case, shown.settings)?.result !== shown.result)
      putAside(shown);
    job?.run?.dispose();
  }

  get().background?.run?.resume();

  const answers = (one?: Outcome) => one && isRunOf(one, theCase, settings) && isComplete(one.result);
  const known = small ? undefined : answers(earlier) ? earlier : findRun(theCase, settings);
  if (outcome?.case === theCase && answers(outcome)) show(outcome, left);
  else if (known) {
    const shown = { ...known, case: theCase };
    show(shown, { job: undefined, learnt: known.policies, earlier: keptBeside(shown, get().earlier) });
  } else if (background && isRunOf(background, theCase, settings)) {
    const { result, ...resumed } = { ...background, case: theCase };
    const latest = result ? { case: theCase, settings, result } : outcome;
    send('start', { ...AFRESH, job: resumed, background: undefined, outcome: latest });
  } else if (small) launch();
  else if (!outcome && !isBusy(status)) show(undefined, left);
  else send('edit', { ...AFRESH, ...left, timer: setTimeout(get().runWhatIf, EDIT_REST_MS) });
}

/** Whether it is the run that every edit will be measured against, and would have to be made again. */
function isBaselineUnderWay({ case: theCase, settings, start }: Job): boolean {
  const { status, background } = get();
  return (
    !background &&
    (status === 'running' || status === 'paused') &&
    !start.reuse &&
    isSame(settings, get().settings) &&
    differInLabelsAlone(theCase, baselineOf(useCaseStore.getState()))
  );
}

/** Keeps the longest of the runs that edits have displaced and that settings alone would not give again. */
function putAside(outcome: Outcome) {
  const { earlier } = get();
  const isWorthKeeping = outcome.policies && !isSmallTree(outcome.case);
  if (isWorthKeeping && outcome.result.seconds > (earlier?.result.seconds ?? 0)) set({ earlier: outcome });
}

function relabel(before: Case, now: Case) {
  const renamed = <T extends { case: Case }>(one?: T) => (one?.case === before ? { ...one, case: now } : one);
  set(({ job, outcome }) => ({ job: renamed(job), outcome: renamed(outcome) }));
}

/** From now on a small case is always solved, and a large one that has been run is solved again after each edit. */
export function startAutoRun() {
  if (isSmallTree(currentCase())) followCase();
  useCaseStore.subscribe((now, before) => {
    if (now.documentId !== before.documentId)
      get().restore({ settings: settingsForNew(now.current, get().settings) });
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
