import type { Highs } from 'highs';
import type { Case } from '../case/schema';
import { Solvers, type SolveCounts } from '../lp/solvers';
import { PolicyModel } from '../model/policy-model';
import { System } from '../model/system';
import { isSmallTree } from '../case/tree-size';
import { EditValuer, type PathSlopes, type SlopeJob } from '../simulation/path-slopes';
import { pathOf, type PathSet } from '../simulation/paths';
import { Chain } from '../sddp/chain';
import { goBackward, goForward, type BackwardJob, type ForwardJob } from './jobs';
import { sumResiduals, type ResidualJob } from '../sddp/residuals';
import type { PolicyName, Simulation } from '../results/results';
import { usesBatches } from '../results/uses-batches';
import type { RunSettings } from '../results/settings';
import { Operator } from '../simulation/operator';
import { recordPaths, thinSeries, type PathRecords } from '../simulation/path-records';
import { summarise } from '../simulation/summarise';
import type { CutUpdate } from '../results/policy';
import { Lane, type LaneJob, type LaneReport } from './lane';

export interface TrainJob extends LaneJob {
  cuts: CutUpdate;
  servesInconsistent: boolean;
}

export interface SimulateJob {
  policy: PolicyName;
  cuts: CutUpdate;
  paths: PathSet;
  first: number;
  count: number;
  withSeries: boolean;
  /** Keeps the series of only this many paths. */
  seriesPaths?: number;
}

export type WithCuts<Job = object> = Job & { cuts: CutUpdate };

export type Counted<T> = T & { solves: SolveCounts; seconds: number };

/** What an engine keeps of one run between jobs. */
interface Workspace {
  system: System;
  settings: RunSettings;
  solvers: Solvers;
  lanes: Map<string, Lane>;
  models: Map<string, PolicyModel>;
  operators: Map<string, Operator>;
  chains: Map<string, Chain>;
  valuer?: EditValuer;
}

function cached<T>(cache: Map<string, T>, key: string, create: () => T): T {
  const value = cache.get(key) ?? create();
  cache.set(key, value);
  return value;
}

function updatedModel(
  { system, solvers, models }: Workspace,
  { copy, method, added }: CutUpdate,
): PolicyModel {
  const model = cached(models, copy, () => new PolicyModel(system, method, solvers));
  model.addCuts(added);
  return model;
}

function updatedChain(workspace: Workspace, cuts: CutUpdate): Chain {
  const model = updatedModel(workspace, cuts);
  return cached(workspace.chains, cuts.copy, () => new Chain(model));
}

function updatedOperator(workspace: Workspace, cuts: CutUpdate, policy: PolicyName): Operator {
  const model = updatedModel(workspace, cuts);
  const create = () => new Operator(model, policy, isSmallTree(model.system.source));
  return cached(workspace.operators, `${cuts.copy} ${policy}`, create);
}

/** The work that runs in a worker. It does jobs for any number of runs, and decides nothing about them. */
export class Engine {
  private readonly workspaces = new Map<number, Workspace>();

  constructor(private readonly highs: Highs) {}

  open(run: number, theCase: Case, settings: RunSettings): void {
    const caches = { lanes: new Map(), models: new Map(), operators: new Map(), chains: new Map() };
    this.workspaces.set(run, {
      system: new System(theCase),
      settings,
      solvers: new Solvers(this.highs, settings.solver, usesBatches(theCase, settings)),
      ...caches,
    });
  }

  train(run: number, job: TrainJob): Counted<LaneReport> {
    return this.work(run, (workspace) => {
      const model = updatedModel(workspace, job.cuts);
      const create = () => new Lane(model, workspace.settings, job.servesInconsistent);
      return cached(workspace.lanes, job.cuts.copy, create).train(job);
    });
  }

  forward(run: number, job: WithCuts<ForwardJob & { policy: PolicyName }>) {
    return this.work(run, (workspace) => ({
      states: goForward(updatedOperator(workspace, job.cuts, job.policy), workspace.settings, job),
    }));
  }

  backward(run: number, job: WithCuts<BackwardJob>) {
    return this.work(run, (workspace) => ({ made: goBackward(updatedChain(workspace, job.cuts), job) }));
  }

  bound(run: number, job: WithCuts) {
    return this.work(run, (workspace) => {
      const chain = updatedChain(workspace, job.cuts);
      const lowerBound = chain.lowerBound();
      chain.reset();
      return { lowerBound };
    });
  }

  residuals(run: number, job: WithCuts<ResidualJob>) {
    return this.work(run, (workspace) => {
      const chain = updatedChain(workspace, job.cuts);
      return { sums: sumResiduals(chain, workspace.settings.seed, job) };
    });
  }

  simulate(
    run: number,
    { policy, cuts, paths, first, count, withSeries, seriesPaths }: SimulateJob,
  ): Counted<PathRecords> {
    return this.work(run, (workspace) => {
      const { system, settings } = workspace;
      const chunk = Array.from({ length: count }, (_, index) =>
        pathOf(system, settings.seed, paths, first + index),
      );
      const records = recordPaths(updatedOperator(workspace, cuts, policy), chunk, withSeries);
      return seriesPaths === undefined ? records : thinSeries(records, seriesPaths);
    });
  }

  slopes(run: number, job: SlopeJob): Counted<PathSlopes> {
    return this.work(run, (workspace) => {
      const model = updatedModel(workspace, job.cuts);
      const create = () => new Operator(model, job.policy, false);
      const operator = cached(workspace.operators, `${job.cuts.copy} ${job.policy}`, create);
      workspace.valuer ??= new EditValuer(workspace.system, job.edit);
      return workspace.valuer.slopes(operator, workspace.settings.seed, job);
    });
  }

  summarise(run: number, chunks: PathRecords[], exact: boolean): Simulation {
    return summarise(this.workspace(run).system, chunks, exact);
  }

  /** Does nothing. In a worker it is answered once HiGHS has loaded. */
  ready(): void {}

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
