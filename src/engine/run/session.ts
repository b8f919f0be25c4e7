import type { Case } from '../case/schema';
import type { SolveCounts } from '../lp/solvers';
import { goesInRounds } from '../results/goes-in-rounds';
import type { AnswerOf, EnginePool, JobName, JobOf, RemoteEngine } from '../worker/engine';
import type { CutLog } from './cut-log';
import { RunCancelled } from './engine-error';
import { isSmallTree } from '../case/tree-size';
import type { RunSettings } from '../results/settings';
import type { PathRecords } from '../simulation/path-records';

export interface Sharing {
  /** Finish even if the user has asked to stop. */
  despiteStop?: boolean;
  /** Resolves when a worker may take jobs. Without it, each may at once. */
  whenFree?(worker: number): Promise<unknown>;
  firstWorker?: number;
}

/** `stopping`: work under way ends at its next job. `closed`: the engines have forgotten the run. */
type RunState = 'idle' | 'running' | 'stopping' | 'closed';
type RunEvent = 'start' | 'stop' | 'end' | 'close';

/** Where each event takes a run. One that a state doesn't list leaves the run as it is. */
const LIFE: Record<RunState, Partial<Record<RunEvent, RunState>>> = {
  idle: { start: 'running', close: 'closed' },
  running: { stop: 'stopping', end: 'idle', close: 'closed' },
  stopping: { end: 'idle', close: 'closed' },
  closed: {},
};

let nextRun = 0;

/** One run's use of the pool: which engines know it, what they have solved, and whether it may go on. */
export class Session {
  readonly isSmallTree: boolean;
  readonly goesInRounds: boolean;
  readonly workerCount: number;
  readonly solves: SolveCounts = { fastPath: 0, highs: 0 };
  private current: RunState = 'idle';
  private readonly run = nextRun++;
  private readonly opened = new Map<number, Promise<void>>();

  constructor(
    readonly theCase: Case,
    public settings: RunSettings,
    private readonly pool: EnginePool,
  ) {
    this.isSmallTree = isSmallTree(theCase);
    this.goesInRounds = goesInRounds(theCase, settings);
    // A small tree is solved before a second worker could start.
    this.workerCount = this.isSmallTree ? 1 : pool.engines.length;
  }

  get state(): RunState {
    return this.current;
  }

  /** The one way in which the state changes. Returns whether the state allowed the event. */
  send(event: RunEvent): boolean {
    const next = LIFE[this.current][event];
    if (!next) return false;
    this.current = next;
    if (next === 'closed') this.freeEngines();
    return true;
  }

  /** Has a worker do one job with a policy, after sending it the cuts that it lacks. */
  async work<Name extends JobName>(worker: number, name: Name, cuts: CutLog, job: JobOf<Name>) {
    const { answer, solves, seconds } = await this.call(worker, (engine) =>
      engine.work(this.run, name, cuts.takeUnread(worker), job),
    );
    this.solves.fastPath += solves.fastPath;
    this.solves.highs += solves.highs;
    if (solves.precise) this.solves.precise = (this.solves.precise ?? 0) + solves.precise;
    return { answer: answer as AnswerOf<Name>, seconds };
  }

  summarise(worker: number, chunks: PathRecords[], exact: boolean) {
    return this.call(worker, (engine) => engine.summarise(this.run, chunks, exact));
  }

  /** Gives each of `count` jobs to the next worker that is free. Undefined if the run was stopped first. */
  share<T>(
    count: number,
    job: (index: number, worker: number) => Promise<T>,
    { despiteStop, whenFree, firstWorker = 0 }: Sharing = {},
  ): Promise<{ results: T[]; lastWorker: number } | undefined> {
    const results: T[] = [];
    let [taken, finished] = [0, 0];
    return new Promise((resolve, reject) => {
      if (count === 0) return resolve({ results, lastWorker: 0 });
      const takeJobs = async (worker: number) => {
        await whenFree?.(worker);
        while (taken < count) {
          if (this.state === 'stopping' && !despiteStop) return resolve(undefined);
          const index = taken++;
          results[index] = await job(index, worker);
          // A worker that is still waiting its turn would keep the results in memory.
          if (++finished === count) resolve({ results: results.splice(0), lastWorker: worker });
        }
      };
      for (let offset = 0; offset < this.workerCount; offset++)
        takeJobs((firstWorker + offset) % this.workerCount).catch(reject);
    });
  }

  /** In seconds. */
  now(): number {
    return performance.now() / 1000;
  }

  private freeEngines(): void {
    for (const [worker, opened] of this.opened) {
      // An engine that has failed holds nothing to free.
      opened.then(() => this.pool.engines[worker].close(this.run)).catch(() => {});
    }
  }

  private async call<T>(worker: number, send: (engine: RemoteEngine) => Promise<T>): Promise<T> {
    this.throwIfClosed();
    const engine = this.pool.engines[worker];
    if (!this.opened.has(worker)) this.opened.set(worker, engine.open(this.run, this.theCase, this.settings));
    // An engine keeps the order of its jobs, so the first need not wait to hear that the run is open.
    const [, result] = await Promise.all([this.opened.get(worker), send(engine)]);
    this.throwIfClosed();
    return result;
  }

  private throwIfClosed(): void {
    if (this.state === 'closed') throw new RunCancelled();
  }
}
