import { isSame } from '../../basics/is-same';
import type { Case } from '../../case/schema';
import { isRiskAverse } from '../../case/risk';
import type { EnginePool } from '../../worker/engine';
import { RunCancelled } from '../../run/engine-error';
import type { TrainedPolicies } from '../../results/policy';
import { type PolicyName, type Progress, trainingOf } from '../../results/results';
import { Run } from '../../run/run';
import { Session } from '../../run/session';
import type { RunSettings } from '../../results/settings';
import { CutLog } from '../../run/cut-log';
import { scopeOf, type Scope } from '../../results/plan';
import { joinArrays } from '../../basics/typed-arrays';
import { withoutLabels } from '../../case/labels';
import type { StudiedCase } from './measures';
import { createSlopes, type PathSlopes, type SlopeJob } from '../../simulation/path-slopes';

/** A run that has ended, with what it is the result of and what it learnt. */
export interface FinishedRun extends StudiedCase {
  policies: TrainedPolicies;
}

export interface ComparisonProgress extends Progress {
  /** The run under way, from 1, and how many are foreseen. A large edit adds some as it goes. */
  run: number;
  runs: number;
}

export interface ComparisonOptions {
  /** By default, all that the settings' method can give. */
  scope?: Scope;
  /** Runs that need not be made again. Each must have been made from nothing, with this scope. */
  known?: FinishedRun[];
  /** Gives the runs, for a caller that keeps its own. By default they are made on the pool. */
  obtain?(
    theCase: Case,
    settings: RunSettings,
    onProgress: (progress: Progress) => void,
  ): Promise<FinishedRun>;
  /** Aborting it rejects the comparison with `RunCancelled`. */
  signal?: AbortSignal;
  onProgress?(progress: ComparisonProgress): void;
  /** Hears of each run that had to be made, to pass as `known` another time. */
  onRun?(run: FinishedRun): void;
}

/** Beyond this many paths, the error that is left in a slope is the training's. */
const MOST_PATHS = { neutral: 2000, riskAverse: 200 };
/** Stages of paths in one job. A step that solves every opening is far slower. */
const STEPS_PER_JOB = { oneOpening: 10_000, allOpenings: 500 };

/** Does a comparison's work on the pool, one thing at a time, and never the same run twice. */
export class Runner {
  private readonly scope: Scope;
  private readonly finished: FinishedRun[];
  private readonly foreseen = new Set<string>();
  private made = 0;
  private fraction = 0;

  constructor(
    readonly settings: RunSettings,
    private readonly pool: EnginePool,
    private readonly options: ComparisonOptions,
  ) {
    this.scope = options.scope ?? scopeOf(settings.method);
    this.finished = [...(options.known ?? [])];
  }

  /** Announces runs that are to come, so that the progress can allow for them. */
  foresee(cases: Case[], seed = this.settings.seed): void {
    for (const theCase of cases)
      if (!this.find(theCase, seed)) this.foreseen.add(JSON.stringify([seed, withoutLabels(theCase)]));
  }

  async run(theCase: Case, seed = this.settings.seed): Promise<FinishedRun> {
    if (this.options.signal?.aborted) throw new RunCancelled();
    const known = this.find(theCase, seed);
    if (known) return { ...known, case: theCase };
    const settings = { ...this.settings, seed };
    const { obtain = (...asked) => this.train(...asked) } = this.options;
    const finished = await obtain(theCase, settings, (progress) => this.report(progress));
    this.made++;
    this.finished.push(finished);
    this.options.onRun?.(finished);
    return finished;
  }

  /** An edit's slopes under some of a run's policies. */
  async slopes(run: FinishedRun, edit: SlopeJob['edit'], policies: PolicyName[]): Promise<PathSlopes[]> {
    const session = new Session(run.case, run.settings, this.pool);
    const { paths: asked } = run.settings;
    const riskAverse = isRiskAverse(run.case);
    const paths = Math.min(
      asked === 'all' ? Infinity : Math.max(2, asked),
      MOST_PATHS[riskAverse ? 'riskAverse' : 'neutral'],
    );
    const jobs = Object.entries(run.policies).flatMap(([name, { method, cuts }]) => {
      const log = new CutLog(method);
      log.append(cuts);
      const steps = STEPS_PER_JOB[riskAverse || method === 'dh-two-stage' ? 'allOpenings' : 'oneOpening'];
      const size = Math.ceil(steps / run.case.horizon.stages);
      const firsts = Array.from({ length: Math.ceil(paths / size) }, (_, chunk) => chunk * size);
      return policies
        .filter((policy) => trainingOf(policy) === name)
        .flatMap((policy) =>
          firsts.map((first) => ({ log, policy, first, count: Math.min(size, paths - first) })),
        );
    });

    const slopesOf = async (index: number, worker: number) => {
      const { log, ...job } = jobs[index];
      return (await session.work(worker, 'slopes', log, { ...job, edit })).answer;
    };
    const done = await this.cancellably(
      () => session.share(jobs.length, slopesOf),
      () => session.send('close'),
    );
    return policies.map((policy) => {
      const own = (done?.results ?? []).filter((_, index) => jobs[index].policy === policy);
      return createSlopes((part) => joinArrays(own.map((chunk) => chunk[part])));
    });
  }

  private async train(
    theCase: Case,
    settings: RunSettings,
    onProgress: (progress: Progress) => void,
  ): Promise<FinishedRun> {
    const run = new Run(theCase, settings, this.pool, {
      scope: this.scope,
      onUpdate: (_, progress) => onProgress(progress),
    });
    const result = await this.cancellably(
      () => run.start(),
      () => run.dispose(),
    );
    return { case: theCase, settings, result, policies: run.policies() };
  }

  private async cancellably<T>(work: () => Promise<T>, end: () => unknown): Promise<T> {
    const { signal } = this.options;
    signal?.addEventListener('abort', end);
    try {
      if (signal?.aborted) throw new RunCancelled();
      return await work();
    } finally {
      signal?.removeEventListener('abort', end);
      end();
    }
  }

  private report({ phase, fraction, secondsLeft }: Progress): void {
    const run = this.made + 1;
    const runs = Math.max(run, this.foreseen.size);
    this.fraction = Math.max(this.fraction, (run - 1 + fraction) / runs);
    const left = run === runs && secondsLeft !== undefined ? { secondsLeft } : {};
    this.options.onProgress?.({ phase, fraction: this.fraction, ...left, run, runs });
  }

  private find(theCase: Case, seed: number): FinishedRun | undefined {
    const [settings, bare] = [{ ...this.settings, seed }, withoutLabels(theCase)];
    return this.finished.find(
      (run) => isSame(run.settings, settings) && isSame(withoutLabels(run.case), bare),
    );
  }
}
