import type { Highs } from 'highs';
import type { Case } from '../case/schema';
import { sampledPath, treePath } from '../inflow/paths';
import { Solvers, type SolveCounts } from '../lp/solvers';
import { PolicyModel } from '../model/policy-model';
import { System } from '../model/system';
import { isSmallTree, type PathSet } from './paths';
import type { PolicyName, Simulation } from './results';
import type { Method, RunSettings } from './settings';
import { Operator } from './simulation/operator';
import { recordPaths, type PathRecords } from './simulation/path-records';
import { summarise } from './simulation/summarise';
import { Lane, type LaneJob, type LaneReport } from './training/lane';

export interface TrainJob extends LaneJob {
  /** Tells the lane from the others of its run. */
  lane: string;
  method: Method;
  servesInconsistent: boolean;
}

export interface SimulateJob {
  policy: PolicyName;
  /** Which cuts to use, and those of them that this engine has not seen. */
  cuts: { name: string; method: Method; added: Float64Array[] };
  paths: PathSet;
  first: number;
  count: number;
  withSeries: boolean;
}

export type Counted<T> = T & { solves: SolveCounts; seconds: number };

/** What an engine keeps of one run between jobs. */
interface Workspace {
  system: System;
  seed: number;
  solvers: Solvers;
  lanes: Map<string, Lane>;
  models: Map<string, PolicyModel>;
  operators: Map<string, Operator>;
}

function cached<T>(cache: Map<string, T>, key: string, create: () => T): T {
  const value = cache.get(key) ?? create();
  cache.set(key, value);
  return value;
}

/** The work that runs in a worker. It does jobs for any number of runs, and decides nothing about them. */
export class Engine {
  private readonly workspaces = new Map<number, Workspace>();

  constructor(private readonly highs: Highs) {}

  open(run: number, theCase: Case, { seed, solver }: RunSettings): void {
    const caches = { lanes: new Map(), models: new Map(), operators: new Map() };
    this.workspaces.set(run, {
      system: new System(theCase),
      seed,
      solvers: new Solvers(this.highs, solver),
      ...caches,
    });
  }

  train(run: number, job: TrainJob): Counted<LaneReport> {
    return this.work(run, ({ system, seed, solvers, lanes }) => {
      const create = () =>
        new Lane(new PolicyModel(system, job.method, solvers), seed, job.servesInconsistent);
      return cached(lanes, job.lane, create).train(job);
    });
  }

  simulate(
    run: number,
    { policy, cuts, paths, first, count, withSeries }: SimulateJob,
  ): Counted<PathRecords> {
    return this.work(run, ({ system, seed, solvers, models, operators }) => {
      const model = cached(models, cuts.name, () => new PolicyModel(system, cuts.method, solvers));
      model.addCuts(cuts.added);
      const create = () => new Operator(model, policy, isSmallTree(system.source));
      const chunk = Array.from({ length: count }, (_, index) =>
        paths.kind === 'tree'
          ? treePath(system.inflows, first + index)
          : sampledPath(system.inflows, seed, paths.stream, first + index, paths.count),
      );
      return recordPaths(cached(operators, `${cuts.name} ${policy}`, create), chunk, withSeries);
    });
  }

  summarise(run: number, chunks: PathRecords[], exact: boolean): Simulation {
    return summarise(this.workspace(run).system, chunks, exact);
  }

  close(run: number): void {
    this.workspaces.get(run)?.lanes.forEach((lane) => lane.dispose());
    this.workspaces.delete(run);
  }

  private work<T>(run: number, job: (workspace: Workspace) => T): Counted<T> {
    const workspace = this.workspace(run);
    const started = performance.now();
    const result = job(workspace);
    return {
      ...result,
      solves: workspace.solvers.takeCounts(),
      seconds: (performance.now() - started) / 1000,
    };
  }

  private workspace(run: number): Workspace {
    const workspace = this.workspaces.get(run);
    if (!workspace) throw new Error('The worker that held this run was replaced');
    return workspace;
  }
}

type Asynchronous<T> = {
  [K in keyof T]: T[K] extends (...args: infer A) => infer R ? (...args: A) => Promise<R> : never;
};

/** An engine as seen from another thread. It does its jobs in the order they were sent. */
export type RemoteEngine = Asynchronous<Engine>;

/** The engines that runs share. Each starts when it is first called. */
export interface EnginePool {
  engines: RemoteEngine[];
  dispose(): void;
}
