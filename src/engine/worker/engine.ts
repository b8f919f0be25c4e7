import type { Highs } from 'highs';
import type { Case } from '../case/schema';
import { Solvers, type SolveCounts } from '../lp/solvers';
import { PolicyModel } from '../model/policy-model';
import { System } from '../model/system';
import { goesInRounds } from '../results/goes-in-rounds';
import type { CutUpdate } from '../results/policy';
import type { PolicyName, Simulation } from '../results/results';
import type { RunSettings } from '../results/settings';
import type { Leg } from '../sddp/legs';
import { sumResiduals, type ResidualJob } from '../sddp/residuals';
import { slopesAlong } from '../simulation/edit-slopes';
import { recordPaths, recordSeries, thinSeries, type PathRecords } from '../simulation/path-records';
import { pathOf, type PathSet } from '../simulation/paths';
import { riskWeightedPaths } from '../simulation/risk-paths';
import { summarise } from '../simulation/summarise';
import { PolicyCopy, type BackwardJob, type PassesJob } from './policy-copy';

/** Some of a set of paths, under one policy. */
export interface Chunk {
  policy: PolicyName;
  paths: PathSet;
  first: number;
  count: number;
}

interface SimulateJob extends Chunk {
  withSeries: boolean;
  /** Keeps the series of only this many paths. */
  seriesPaths?: number;
}

/** What an engine keeps of one run between jobs. */
interface Workspace {
  system: System;
  settings: RunSettings;
  solvers: Solvers;
  copies: Map<string, PolicyCopy>;
}

const pathsOf = ({ paths, first, count }: Chunk, { system, settings }: Workspace) =>
  Array.from({ length: count }, (_, path) => pathOf(system, settings.seed, paths, first + path));

/** All that a worker can be asked to do with a policy. */
const JOBS = {
  passes: (copy: PolicyCopy, job: PassesJob) => copy.makePasses(job),
  forward: (copy: PolicyCopy, legs: Leg[]) => copy.forward(legs),
  backward: (copy: PolicyCopy, job: BackwardJob) => copy.backward(job),
  residuals: (copy: PolicyCopy, job: ResidualJob, { settings }: Workspace) =>
    sumResiduals(copy.chain, settings.seed, job),
  simulate(copy: PolicyCopy, job: SimulateJob, workspace: Workspace) {
    const { policy, withSeries, seriesPaths } = job;
    const records = recordPaths(copy.operator(policy, withSeries), pathsOf(job, workspace), withSeries);
    return seriesPaths === undefined ? records : thinSeries(records, seriesPaths);
  },
  series: (copy: PolicyCopy, job: Chunk & { series: number }, workspace: Workspace) =>
    recordSeries(copy.operator(job.policy, true), pathsOf(job, workspace), job.series),
  /** A risk-averse policy minimises the risk-adjusted cost, so only that has slopes. */
  slopes(copy: PolicyCopy, job: Chunk & { edit: [Case, Case] }, workspace: Workspace) {
    const operator = copy.operator(job.policy, true);
    const paths = workspace.system.risk
      ? riskWeightedPaths(operator, workspace.settings.seed, job.first, job.count)
      : pathsOf(job, workspace);
    return slopesAlong(operator, paths, job.edit);
  },
};

export type JobName = keyof typeof JOBS;
export type JobOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[1];
export type AnswerOf<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>;

/** The work that runs in a worker. It does jobs for any number of runs, and decides nothing about them. */
export class Engine {
  private readonly workspaces = new Map<number, Workspace>();

  constructor(private readonly highs: Highs) {}

  open(run: number, theCase: Case, settings: RunSettings): void {
    const solvers = new Solvers(this.highs, settings.solver, goesInRounds(theCase, settings));
    this.workspaces.set(run, { system: new System(theCase), settings, solvers, copies: new Map() });
  }

  /** Brings its copy of a policy up to date, and does one job with it. */
  work(run: number, name: JobName, { method, added }: CutUpdate, job: JobOf<JobName>) {
    const workspace = this.workspace(run);
    const { system, settings, solvers, copies } = workspace;
    const started = performance.now();
    const copy = copies.get(method) ?? new PolicyCopy(new PolicyModel(system, method, solvers), settings);
    copies.set(method, copy);
    copy.model.addCuts(added);
    const answer: AnswerOf<JobName> = JOBS[name](copy, job as never, workspace);
    const solves: SolveCounts = solvers.takeCounts();
    return { answer, solves, seconds: (performance.now() - started) / 1000 };
  }

  summarise(run: number, chunks: PathRecords[], exact: boolean): Simulation {
    return summarise(this.workspace(run).system, chunks, exact);
  }

  /** Does nothing. In a worker it is answered once HiGHS has loaded. */
  ready(): void {}

  close(run: number): void {
    this.workspaces.get(run)?.copies.forEach((copy) => copy.dispose());
    this.workspaces.delete(run);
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
