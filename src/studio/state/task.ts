import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { isSame } from '../../engine/basics';
import { isSmallTree, type Case } from '../../engine/case';
import type { Progress } from '../../engine/study';
import { useCaseStore } from './case';

export interface TaskInput {
  case: Case;
}

/** One piece of an analysis, such as a point of a sweep. `report` takes the share of it that is done. */
export type Step<Part> = (signal: AbortSignal, report: (fraction: number) => void) => Promise<Part>;

/** What the steps have given so far, with what they were asked. */
export interface Findings<Input, Part> {
  input: Input;
  parts: Part[];
  complete: boolean;
}

export interface TaskState<Input, Part> {
  status: 'idle' | 'running' | 'stopped' | 'done' | 'failed';
  /** What was last started. */
  input?: Input;
  /** They may be an earlier input's, until this one has something to show. */
  findings?: Findings<Input, Part>;
  progress?: Omit<Progress, 'phase'> & { step: number; steps: number };
  error?: unknown;
  sameInput(a?: Input, b?: Input): boolean;
  /** On the input of unfinished findings, it goes on from where they end. */
  start(input: Input): void;
  /** Keeps the steps that have ended. */
  stop(): void;
}

export type TaskStore<Input, Part> = UseBoundStore<StoreApi<TaskState<Input, Part>>>;

const NOTHING = { input: undefined, findings: undefined, progress: undefined, error: undefined };
/** The time left is not guessed from less of the work than this. */
const LEAST_TO_JUDGE = 0.02;
const INSTANT_MS = 100;

/**
 * An analysis that takes its steps one after another. It lasts until another case is opened.
 * Inputs that hold cuts are too large for `isSame`, and bring a cheaper test.
 */
export function createTask<Input extends TaskInput, Part>(
  stepsOf: (input: Input) => Step<Part>[],
  sameInput: (a?: Input, b?: Input) => boolean = isSame,
): TaskStore<Input, Part> {
  let running: AbortController | undefined;

  const store = create<TaskState<Input, Part>>((set, get) => ({
    status: 'idle',
    sameInput,
    start(input) {
      running?.abort();
      const { signal } = (running = new AbortController());
      const { findings } = get();
      const resumes = findings && !findings.complete && sameInput(findings.input, input);
      set({ status: 'running', input, progress: undefined, error: undefined });
      takeSteps(input, resumes ? findings.parts : [], signal).catch((error: unknown) => {
        if (!signal.aborted) set({ status: 'failed', progress: undefined, error });
      });
    },
    stop() {
      running?.abort();
      if (get().status === 'running') set({ status: 'stopped', progress: undefined });
    },
  }));

  async function takeSteps(input: Input, taken: Part[], signal: AbortSignal) {
    const steps = stepsOf(input);
    // A small tree's steps follow each other so fast that showing each would flicker.
    const streams = !isSmallTree(input.case);
    const started = performance.now();
    let parts = taken;
    /** Steps that cost nothing this time say nothing of the pace. */
    let free = taken.length;

    function report(fractionOfStep: number) {
      if (signal.aborted) return;
      const done = parts.length + fractionOfStep;
      const share = (done - free) / (steps.length - free);
      const seconds = (performance.now() - started) / 1000;
      const secondsLeft = share > LEAST_TO_JUDGE ? (seconds * (1 - share)) / share : undefined;
      const fraction = done / steps.length;
      store.setState({ progress: { step: parts.length, steps: steps.length, fraction, secondsLeft } });
    }

    for (const step of steps.slice(taken.length)) {
      report(0);
      const stepStarted = performance.now();
      parts = [...parts, await step(signal, report)];
      signal.throwIfAborted();
      if (performance.now() - stepStarted < INSTANT_MS) free++;
      if (streams) store.setState({ findings: { input, parts, complete: false } });
    }
    store.setState({ status: 'done', progress: undefined, findings: { input, parts, complete: true } });
  }

  useCaseStore.subscribe((now, before) => {
    if (now.documentId === before.documentId) return;
    running?.abort();
    store.setState({ status: 'idle', ...NOTHING });
  });
  return store;
}
