import type { Case } from '../case/schema';
import { STREAMS } from '../inflow/sampling';
import { SolverError } from '../lp/program';
import { isRiskAverse } from '../case/risk';
import { assessPolicies, type Policies } from './assess';
import { Rounds } from './rounds';
import type { EnginePool } from '../worker/engine';
import { EngineError, RunCancelled } from './engine-error';
import { checkPaths, chooseBatchedPaths, choosePaths, type PathSet } from '../simulation/paths';
import type { TrainedPolicies } from '../results/policy';
import { Previews, type PolicySource, type Simulations } from './previews';
import { ProgressMeter } from './progress';
import type { Progress, Round, StudyResult } from '../results/results';
import { inherit } from './reuse';
import { Session } from './session';
import { usesBatches } from '../results/uses-batches';
import type { RunSettings } from '../results/settings';
import { roundOf, widestDistance } from '../results/settling';
import { Simulator } from './simulator';
import { pairedDifference } from '../results/statistics';
import { Coordinator } from './coordinator';
import { CutLog } from './cut-log';
import { planTrainings, type Scope } from '../results/plan';
import { TrainingRecord } from './record';

const SECONDS_BETWEEN_UPDATES = 0.1;

export interface RunOptions {
  /** By default, a study. */
  scope?: Scope;
  /** Simulate a few paths now and then while training. This never changes the final result. */
  previews?: boolean;
  /** Work on an earlier version of the case, or on this one, to start from. */
  reuse?: TrainedPolicies;
  /** The stopped run that learnt `reuse`, with these same settings. Its trainings that had ended stay so. */
  resumes?: Pick<StudyResult, 'trainings'>;
  /** `reuse` gives only the first estimate, so that the case and the settings alone decide the result. */
  fromNothing?: boolean;
  onUpdate?(result: StudyResult, progress: Progress): void;
}

/** Trains policies side by side on a pool of engines, and simulates them on common paths. */
export class Run {
  private readonly session: Session;
  private readonly simulator: Simulator;
  private readonly records: TrainingRecord[];
  private readonly coordinators: Coordinator[];
  private readonly sources: PolicySource[];
  private readonly previews: Previews;
  private shown: Pick<StudyResult, 'simulations' | 'quality' | 'differences'> = {
    simulations: {},
    quality: 'preview',
  };
  /** Absent unless the run trains in batches. */
  private readonly rounds?: Rounds;
  private readonly history: Round[] = [];
  /** A finished run's last batch differs from the same batch of a longer run, so going on is not that run. */
  private wentFurther = false;
  private meter?: { read(): Progress };
  private lastUpdate = -Infinity;
  private seconds = { earlier: 0, started: 0 };

  constructor(
    private readonly theCase: Case,
    settings: RunSettings,
    pool: EnginePool,
    private readonly options: RunOptions = {},
  ) {
    this.session = new Session(theCase, settings, pool);
    this.simulator = new Simulator(this.session);
    this.records = planTrainings(settings.method, options.scope).map(
      (plan) => new TrainingRecord(plan, this.session),
    );
    this.coordinators = this.records.map((record) => new Coordinator(record, this.session, this.simulator));
    this.sources = this.records.flatMap((record) => this.prepare(record));
    this.previews = new Previews(this.session, this.simulator, this.sources, (simulations, quality) => {
      this.show(simulations, quality);
      this.update(true);
    });
    if (usesBatches(theCase, settings)) this.rounds = this.createRounds();
  }

  /**
   * Runs until it is done or stopped. Called again, if need be with new limits, it takes a stopped run to the
   * end that it would have had, and one that is done further.
   */
  async start(limits: Partial<Pick<RunSettings, 'iterations' | 'timeLimit'>> = {}): Promise<StudyResult> {
    const { session } = this;
    const { state, settings: before } = session;
    const paths = this.finalPaths();
    checkPaths(this.theCase, paths);
    if (!session.send('start'))
      throw state === 'closed' ? new RunCancelled() : new Error('The run is already under way.');
    session.settings = { ...before, ...limits };
    this.wentFurther ||= state === 'done' && this.rounds !== undefined;
    const hasNewTimeLimit = session.settings.timeLimit !== before.timeLimit;
    for (const one of this.records) one.reopen({ further: state === 'done', hasNewTimeLimit });
    this.seconds.started = session.now();
    if (this.shown.quality === 'final')
      this.shown = { ...this.shown, quality: this.history.length > 0 ? 'round' : 'preview' };
    try {
      await (this.rounds ? this.runRounds(this.rounds, paths) : this.trainAndSimulate(paths));
    } catch (error) {
      session.send('close');
      throw error instanceof SolverError
        ? new EngineError('solver', error.message, error.explanation)
        : error;
    }
    const result = this.result();
    session.send(result.quality === 'final' ? 'finish' : 'halt');
    this.seconds.earlier = result.seconds;
    return result;
  }

  pause(): void {
    this.session.send('pause');
  }

  resume(): void {
    this.session.send('resume');
  }

  /** Ends `start` soon, with a preview of what was learnt. */
  stop(): void {
    this.session.send('stop');
  }

  /** Cancels the run and frees the workers' memory. */
  dispose(): void {
    this.session.send('close');
  }

  policies(): TrainedPolicies {
    const policies: TrainedPolicies = {};
    for (const record of this.records) {
      const { plan, cuts: log, iterations } = record;
      const { name, method } = plan;
      const cuts = log.all();
      const { cutWidth } = record.shape;
      if (record.hasBound || cuts.some(({ length }) => length > 0))
        policies[name] = { case: this.theCase, method, iterations, cutWidth, cuts };
    }
    return policies;
  }

  /** Gives a training what it can inherit, and lists the policies that use its cuts. */
  private prepare(record: TrainingRecord): PolicySource[] {
    const { name, method, servesInconsistent } = record.plan;
    const old = this.options.reuse?.[name];
    const { guide: guideCuts, valid: bounds, continues } = inherit(old, this.theCase, method);
    const valid = this.options.fromNothing ? undefined : bounds;
    if (valid && old && continues)
      record.inherit(valid, old.iterations, this.options.resumes?.trainings[name]?.stopReason);
    else if (valid) record.inherit(valid, 0);
    // A training that goes on where it stopped has more to show than an estimate.
    const guide = guideCuts && record.iterations === 0 ? new CutLog(`earlier ${name}`, method) : undefined;
    if (guideCuts) guide?.append(guideCuts);
    const policies = servesInconsistent ? ([name, 'inconsistent'] as const) : [name];
    return policies.map((policy) => ({ policy, record, guide }));
  }

  private get toAssess(): Policies {
    return { session: this.session, simulator: this.simulator, sources: this.sources };
  }

  private finalPaths(): PathSet {
    const { paths } = this.session.settings;
    return this.rounds
      ? chooseBatchedPaths(this.theCase, paths)
      : choosePaths(this.theCase, paths, STREAMS.simulation);
  }

  private createRounds(): Rounds {
    return new Rounds(this.session, this.records, {
      update: () => this.update(),
      preview: async () => {
        if (this.options.previews && this.session.settings.paths !== 0)
          await this.previews.first(this.finalPaths());
      },
      widestDistance: () => {
        const distance = widestDistance(this.result());
        return distance && distance.mean + distance.halfWidth;
      },
      conclude: async (paths, goesOn, onChunk) => {
        const before = this.history.length > 0 ? this.shown.simulations : undefined;
        const simulations = await assessPolicies(this.toAssess, paths, goesOn, () => ({ goesOn, onChunk }));
        if (!simulations) return false;
        this.show(simulations, 'round');
        const round = roundOf(this.result(), before);
        // More paths on the same cuts refine a round. They are not another.
        const refined = this.history.at(-1)?.iterations === round.iterations ? this.history.pop() : undefined;
        this.history.push(refined ? { ...round, changes: refined.changes } : round);
        this.update(true);
        return true;
      },
    });
  }

  private async runRounds(rounds: Rounds, paths: PathSet): Promise<void> {
    const { records, previews } = this;
    this.meter = { read: () => rounds.progress() };
    if (this.options.previews && paths.count > 0 && !rounds.hasResult) await previews.estimate(paths);
    for (const record of records) record.noteEnd();
    const reason = await rounds.run();
    for (const record of records) record.noteEnd(reason);
    if (!rounds.hasResult && paths.count > 0) await previews.afterStop(paths);
    if (reason !== 'user') this.shown = { ...this.shown, quality: 'final' };
  }

  private async trainAndSimulate(paths: PathSet): Promise<void> {
    const { records, coordinators, previews, sources } = this;
    const meter = (this.meter = new ProgressMeter(this.session, coordinators, this.simulator));
    for (const { policy } of sources) meter.pathsLeft.set(policy, paths.count);
    const previewing = this.options.previews && paths.count > 0 && !this.session.isSmallTree;
    if (previewing) await previews.estimate(paths);

    const onProgress = async () => {
      this.update();
      if (previewing) await previews.consider(paths);
    };
    const trainings = coordinators.map((one) => one.train(onProgress, { reportsAtOnce: previewing }));
    const goesOn = () => this.session.state !== 'stopping';
    const simulations = await assessPolicies(this.toAssess, paths, goesOn, async ({ policy, record }) => {
      await trainings[records.indexOf(record)];
      if (record.stopReason === 'user') return undefined;
      return {
        // A training can't be shared out as a simulation can, so it keeps its workers to itself.
        whenFree: (worker) =>
          Promise.all(trainings.filter((_, index) => coordinators[index].workers.includes(worker))),
        onChunk: (count) => {
          meter.pathsLeft.set(policy, (meter.pathsLeft.get(policy) ?? 0) - count);
          this.update();
        },
      };
    });
    await previews.settle();

    if (simulations) this.show(simulations, 'final');
    else if (paths.count > 0) await previews.afterStop(paths);
    else this.show({}, 'preview');
  }

  private show(simulations: Simulations, quality: StudyResult['quality']): void {
    const { planning, inconsistent, consistent } = simulations;
    this.shown = { simulations, quality };
    if (!planning || !inconsistent || !consistent) return;
    this.shown.differences = {
      gap: pairedDifference(inconsistent, planning),
      benefit: pairedDifference(inconsistent, consistent),
      evosai: pairedDifference(consistent, planning),
    };
  }

  private update(atOnce = false): void {
    const now = this.session.now();
    if (!this.meter || (!atOnce && now - this.lastUpdate < SECONDS_BETWEEN_UPDATES)) return;
    this.lastUpdate = now;
    this.options.onUpdate?.(this.result(), this.meter.read());
  }

  private result(): StudyResult {
    const trainings: StudyResult['trainings'] = {};
    for (const record of this.records) {
      const training = record.snapshot();
      if (training) trainings[record.plan.name] = training;
    }
    return {
      ...this.shown,
      trainings,
      ...(this.rounds && { rounds: [...this.history] }),
      reused: this.wentFurther || this.records.some(({ hasInherited }) => hasInherited),
      riskAverse: isRiskAverse(this.theCase),
      solves: { ...this.session.solves },
      seconds: this.seconds.earlier + this.session.now() - this.seconds.started,
    };
  }
}
