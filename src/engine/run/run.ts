import { isSame } from '../basics/is-same';
import { isRiskAverse } from '../case/risk';
import { checkRunSize } from '../case/run-limits';
import type { Case } from '../case/schema';
import { SolverError } from '../lp/program';
import { planTrainings, type Scope } from '../results/plan';
import type { TrainedPolicies } from '../results/policy';
import {
  TRAINER,
  type Progress,
  type Round,
  type Simulations,
  type StopReason,
  type StudyResult,
} from '../results/results';
import type { RunSettings } from '../results/settings';
import { differencesOf, roundOf, widestDistance } from '../results/settling';
import { sum } from '../results/statistics';
import { roundEnds } from '../sddp/schedule';
import { checkPaths } from '../simulation/paths';
import type { EnginePool } from '../worker/engine';
import { assess, preview } from './assess';
import { EngineError, RunCancelled } from './engine-error';
import { Previewer } from './previewer';
import { ProgressMeter, type Work } from './progress';
import { inherit } from './reuse';
import { planRounds, type RoundPlan } from './rounds';
import { Session } from './session';
import { expectedIterations } from './stopping';
import { Trainer, type Course } from './trainer';

const SECONDS_BETWEEN_UPDATES = 0.1;
/** Bounds that are surely closer than this share are called close, whatever target they met. */
const CLOSE = 0.005;

export interface RunOptions {
  /** By default, a study. */
  scope?: Scope;
  /** Until there is a whole result, simulate a few paths now and then. This never changes the result. */
  previews?: boolean;
  /** Cuts to start from, as far as they hold for this case. */
  reuse?: TrainedPolicies;
  /** The run that learnt `reuse` on this same case. This one takes up its record, and shows its last round. */
  resumes?: { settings: RunSettings; result: StudyResult };
  onUpdate?(result: StudyResult, progress: Progress): void;
}

/** Trains policies side by side on a pool of engines, round by round, and simulates them on common paths. */
export class Run {
  private readonly session: Session;
  private readonly trainers: Trainer[];
  private shown: Pick<StudyResult, 'simulations' | 'quality' | 'differences'> = {
    simulations: {},
    quality: 'preview',
  };
  private history: Round[] = [];
  /** The settings of the work so far. */
  private earlier?: RunSettings;
  private reused = false;
  private seconds = { earlier: 0, started: 0 };
  /** The rounds still to come, the paths that the first of them has done, and those of all before it. */
  private ahead = { rounds: [] as RoundPlan[], paths: 0, earlierPaths: 0 };
  private meter?: ProgressMeter;
  private lastUpdate = -Infinity;
  private readonly previews: Previewer;

  constructor(
    private readonly theCase: Case,
    settings: RunSettings,
    pool: EnginePool,
    private readonly options: RunOptions = {},
  ) {
    checkRunSize(theCase);
    this.session = new Session(theCase, settings, pool);
    const plans = planTrainings(settings.method, options.scope);
    this.trainers = plans.map((plan) => new Trainer(plan, this.session, plans.length));
    this.previews = new Previewer(this.session, this.trainers);
    this.takeUp(options);
  }

  /**
   * Runs until it is done or stopped. Called again, it takes a stopped run to the end that it would have had.
   * New `settings` may differ only in when they stop, as those from `furtherSettings` do.
   */
  async start(settings = this.session.settings): Promise<StudyResult> {
    const { session } = this;
    const { state } = session;
    if (!session.send('start'))
      throw state === 'closed' ? new RunCancelled() : new Error('The run is already under way.');
    session.settings = settings;
    this.seconds.started = session.now();
    try {
      await this.trainInRounds();
    } catch (error) {
      session.send('close');
      throw error instanceof SolverError
        ? new EngineError('solver', error.message, error.explanation)
        : error;
    }
    const result = this.result();
    session.send('end');
    this.seconds.earlier = result.seconds;
    return result;
  }

  /** Ends `start` soon, with the last whole result, or else a preview of what was learnt. */
  stop(): void {
    this.session.send('stop');
  }

  /** Cancels the run and frees the workers' memory. */
  dispose(): void {
    this.session.send('close');
  }

  policies(): TrainedPolicies {
    const entries = this.trainers.map((trainer) => [trainer.plan.name, trainer.policy()]);
    return Object.fromEntries(entries.filter(([, policy]) => policy));
  }

  private async trainInRounds(): Promise<void> {
    const { session, trainers } = this;
    const { schedule, rounds } = planRounds(session, trainers);
    const last = rounds[rounds.length - 1];
    checkPaths(this.theCase, last.paths);
    this.reopen();
    this.ahead = {
      rounds: rounds.filter((round) => round === last || round.iterations >= this.iterations),
      paths: 0,
      earlierPaths: 0,
    };
    this.meter = new ProgressMeter(this.workDone(), session.settings.timeLimit);
    const deadline = session.now() + (session.settings.timeLimit ?? Infinity);
    const course: Course = {
      schedule,
      interruption: () =>
        session.state === 'stopping' ? 'user' : session.now() < deadline ? undefined : 'time',
      onProgress: () => {
        this.update();
        if (!this.options.previews || this.shown.quality !== 'preview') return;
        this.previews.startIfDue(last.paths, (simulations) => {
          this.show(simulations, 'preview');
          this.update(true);
        });
      },
    };

    let isWhole = true;
    while (isWhole && this.ahead.rounds.length > 0) {
      const [round, ...later] = this.ahead.rounds;
      const started = session.now();
      isWhole = await this.makeRound(round, course, later.length === 0);
      // The next round takes about twice as long as this one.
      const isLate = 3 * session.now() - 2 * started > deadline;
      if (isWhole && later.length > 0) this.end(this.closeness() ?? (isLate ? 'time' : undefined));
      // However early a training ends, its result is on all of the paths.
      const earlierPaths = this.workDone().paths;
      this.ahead = { rounds: this.hasEnded ? later.slice(-1) : later, paths: 0, earlierPaths };
    }

    await this.previews.running;
    if (isWhole) this.shown = { ...this.shown, quality: 'final' };
    else this.end('user');
    if (this.shown.quality === 'preview' && last.paths.count > 0)
      this.show(await preview(session, trainers, last.paths, 1), 'preview');
  }

  /** Trains to the end of a round, and shows its result. Returns false if the user stopped it first. */
  private async makeRound(
    { iterations, paths }: RoundPlan,
    course: Course,
    isLast: boolean,
  ): Promise<boolean> {
    const { session, trainers } = this;
    const limitReason = iterations < session.settings.iterations ? 'memory' : 'iterations';
    const trainings = trainers.map(async (trainer) => {
      await trainer.trainTo(iterations, course);
      if (isLast) this.end(limitReason, [trainer]);
    });
    const shown = this.shown.quality === 'round' ? this.history.at(-1) : undefined;
    const policies = trainers.length > 1 ? 3 : 1;
    const request = {
      paths,
      // Whole passes can't be shared out as a simulation can, so a training keeps its workers to itself.
      whenFree: (worker: number) =>
        Promise.all(trainings.filter((_, at) => trainers[at].workers.includes(worker))),
      onChunk: (count: number) => {
        this.ahead.paths += count / policies;
        this.update();
      },
    };
    const isShown =
      shown !== undefined &&
      shown.paths >= paths.count &&
      trainers.every(
        ({ record }) =>
          record.iterations === shown.iterations && (record.stopReason || shown.iterations >= iterations),
      );
    const parts = await Promise.all(
      trainers.map(async (trainer, index) => {
        await trainings[index];
        const { stopReason } = trainer.record;
        if (stopReason === 'user') return undefined;
        return isShown || (stopReason && !isLast) ? 'skipped' : assess(session, trainer, request);
      }),
    );
    await this.previews.running;
    if (parts.includes(undefined)) return false;
    if (parts.includes('skipped')) return true;

    const before = shown && this.shown.simulations;
    this.show(Object.assign({}, ...parts), 'round');
    const round = roundOf(this.result(), before);
    // More paths on the same cuts refine a round. They are not another.
    const refined = shown?.iterations === round.iterations;
    this.history = refined
      ? this.history.with(-1, { ...round, changes: shown.changes })
      : [...this.history, round];
    this.update(true);
    return true;
  }

  private get hasEnded(): boolean {
    return this.trainers.some(({ record }) => record.stopReason);
  }

  private get iterations(): number {
    return Math.min(...this.trainers.map(({ record }) => record.iterations));
  }

  private end(reason?: StopReason, trainers = this.trainers): void {
    for (const trainer of trainers) trainer.note({ stopReason: trainer.record.stopReason ?? reason });
  }

  /** The gap target of a run in rounds, on the distance that its last round measured. */
  private closeness(): StopReason | undefined {
    const distance = this.hasEnded ? undefined : widestDistance(this.result());
    const most = distance ? distance.mean + distance.halfWidth : Infinity;
    if (most > (this.session.settings.gapTarget ?? -Infinity)) return undefined;
    return most <= CLOSE ? 'close' : 'gap';
  }

  /** Gives each training what it can inherit. */
  private takeUp({ reuse, resumes }: RunOptions): void {
    for (const trainer of this.trainers) {
      const { name, method } = trainer.plan;
      const { cuts, iterations } = inherit(reuse?.[name], this.theCase, method) ?? {};
      if (cuts) trainer.inherit(cuts, iterations ?? 0, resumes?.result.trainings[name]);
      this.reused ||= cuts !== undefined;
    }
    if (!resumes || !this.reused) return;
    const { simulations, differences, quality, ...earlier } = resumes.result;
    this.shown = { simulations, differences, quality };
    this.history = earlier.rounds ?? [];
    this.earlier = resumes.settings;
    this.seconds.earlier = earlier.seconds;
    Object.assign(this.session.solves, earlier.solves);
    // Passes of a fixed width lose their warm starts.
    this.reused = earlier.reused || earlier.trainer !== TRAINER || !this.session.goesInRounds;
  }

  /** Lets the trainings go on, except for reasons that still hold. */
  private reopen(): void {
    const { settings, goesInRounds } = this.session;
    const { earlier = settings } = this;
    const isAsBefore = isSame(earlier, settings);
    for (const trainer of this.trainers) {
      const { stopReason } = trainer.record;
      if (stopReason !== 'boundsMet' && (stopReason === 'user' || !isAsBefore))
        trainer.note({ stopReason: undefined });
    }
    const endsSoFar = ({ iterations: limit }: RunSettings) => {
      const ends = roundEnds({ limit });
      return ends.slice(0, ends.findIndex((end) => end >= this.iterations) + 1);
    };
    this.reused ||= goesInRounds && !isSame(endsSoFar(earlier), endsSoFar(settings));
    this.earlier = settings;
    const isWhole = this.shown.quality === 'final' || this.shown.quality === 'round';
    this.shown = {
      ...this.shown,
      quality: isWhole && goesInRounds && this.history.length > 0 ? 'round' : 'preview',
    };
  }

  private show(simulations: Simulations, quality: StudyResult['quality']): void {
    const differences = differencesOf(simulations);
    this.shown = { simulations, quality, ...(differences && { differences }) };
  }

  private workDone(): Work {
    const { trainers, ahead } = this;
    const iterations = sum(trainers.map(({ iterationsDone }) => iterationsDone)) / trainers.length;
    return { iterations, paths: ahead.earlierPaths + ahead.paths };
  }

  private update(atOnce = false): void {
    const { session, trainers, ahead } = this;
    const now = session.now();
    if (!this.meter || (!atOnce && now - this.lastUpdate < SECONDS_BETWEEN_UPDATES)) return;
    this.lastUpdate = now;
    const limit = ahead.rounds.at(-1)?.iterations ?? 0;
    const toTrain = trainers.map(({ record, iterationsDone }) =>
      record.stopReason
        ? 0
        : Math.max(
            0,
            Math.min(limit, expectedIterations(session.settings, record.iterations)) - iterationsDone,
          ),
    );
    const left = {
      iterations: sum(toTrain) / trainers.length,
      paths: Math.max(0, sum(ahead.rounds.map(({ paths }) => paths.count)) - ahead.paths),
    };
    const isTraining = trainers.some(
      ({ record }) => !record.stopReason && record.iterations < ahead.rounds[0]?.iterations,
    );
    const progress = this.meter.read(
      isTraining ? 'training' : 'simulating',
      now - this.seconds.started,
      this.workDone(),
      left,
    );
    this.options.onUpdate?.(this.result(), progress);
  }

  private result(): StudyResult {
    const { session } = this;
    const begun = this.trainers.filter(({ hasBound }) => hasBound);
    return {
      ...this.shown,
      trainings: Object.fromEntries(begun.map(({ plan, record }) => [plan.name, record])),
      ...(session.goesInRounds && { rounds: this.history }),
      trainer: TRAINER,
      reused: this.reused,
      riskAverse: isRiskAverse(this.theCase),
      solves: { ...session.solves },
      seconds: this.seconds.earlier + session.now() - this.seconds.started,
    };
  }
}
