import { chooseBatchedPaths, type PathSet } from '../simulation/paths';
import type { Progress, StopReason } from '../results/results';
import type { Session } from './session';
import type { TrainingRecord } from './record';
import { BatchTraining } from './batch-training';

/** Fewer cuts than this say too little to be worth a whole simulation. */
const FIRST_ROUND = 100;
/** A round's paths grow as this power of its cuts, so that the early rounds cost little, but not from below the floor. */
const PATHS = { growth: 2, floor: 300 };
/** Numbers in the cuts of all of a run's policies. The run and each worker hold them, in four bytes each. */
const MOST_NUMBERS = 12_000_000;
/** Bounds that are surely closer than this share leave nothing to wait for. */
const CLOSE_ENOUGH = 0.005;
/** A simulated path of a study takes about this share of the time of a cut for each stage and training. */
const PATH_PER_CUT = 0.12;

/** What the rounds ask of their run. */
export interface RoundHost {
  preview(): Promise<void>;
  /** Simulates the policies as they stand and shows the result. Returns false if `goesOn` ended it early. */
  conclude(paths: PathSet, goesOn: () => boolean, onChunk: (paths: number) => void): Promise<boolean>;
  /** The greatest share by which the bounds may be apart, if the last round measured it. */
  widestDistance(): number | undefined;
  update(): void;
}

/** Trains in batches that double the cuts. After each but the first few comes a whole result: a round. */
export class Rounds {
  private readonly trainings: BatchTraining[];
  private readonly inherited: number;
  private readonly mostIterations: number;
  /** The batch under way: the iterations that it leads to. */
  private target?: number;
  private concluded?: { iterations: number; paths: number; seconds: number };
  /** A run that is taken further passes the rule that ended it. */
  private endedAt?: number;
  private hasPreview = false;
  private step: { phase: Progress['phase']; pathsDone: number } = { phase: 'training', pathsDone: 0 };
  private start = { seconds: 0, work: 0 };
  private fraction = 0;

  constructor(
    private readonly session: Session,
    private readonly records: TrainingRecord[],
    private readonly host: RoundHost,
  ) {
    this.trainings = records.map((record) => new BatchTraining(session, record));
    this.inherited = this.iterations;
    const numbers = records.reduce((sum, { shape }) => sum + shape.cutWidth * shape.problemCount, 0);
    this.mostIterations = Math.ceil(MOST_NUMBERS / numbers);
  }

  get hasResult(): boolean {
    return this.concluded !== undefined;
  }

  /** Goes on until there is a reason to stop. Called again, it takes up where it left off. */
  async run(): Promise<StopReason> {
    const { session, host } = this;
    this.start = { seconds: session.now(), work: this.workDone() };
    this.fraction = 0;
    const deadline = session.now() + (session.settings.timeLimit ?? Infinity);
    const goesOn = () => session.state !== 'stopping' && session.now() < deadline;
    const interrupted = () => (session.state === 'stopping' ? 'user' : 'time');
    if (this.inherited > 0) await this.findBounds();

    for (let roundStarted = session.now(); ;) {
      const isLast = this.iterations >= this.limit;
      if (this.target === undefined && this.isRoundDue(isLast)) {
        if (!(await this.conclude(this.pathsAt(this.iterations), goesOn, roundStarted))) return interrupted();
        roundStarted = session.now();
      }
      if (isLast) return this.limit < session.settings.iterations ? 'memory' : 'iterations';

      const met = this.target === undefined ? this.ruleMet() : undefined;
      if (met) {
        if (!(await this.conclude(this.pathsAt(this.limit), goesOn, roundStarted))) return interrupted();
        this.endedAt = this.iterations;
        return met;
      }
      // The next round takes about twice as long as the last, and one that is cut short shows nothing.
      if (this.concluded && !this.target && session.now() + 2 * this.concluded.seconds > deadline)
        return 'time';
      if (!(await this.trainBatch(goesOn))) return interrupted();
      if (!this.hasPreview && !this.hasResult && this.iterations < this.limit) await host.preview();
      this.hasPreview = true;
    }
  }

  progress(): Progress {
    const done = this.workDone();
    const total = this.workUpTo(this.limit, true);
    const rate = (done - this.start.work) / (this.session.now() - this.start.seconds);
    const allowed = (this.session.settings.timeLimit ?? Infinity) - (this.session.now() - this.start.seconds);
    // The bar never goes back.
    this.fraction = Math.min(1, Math.max(this.fraction, done / total || 0));
    const secondsLeft = Math.max(0, Math.min(allowed, (total - done) / rate));
    // The first small batches are mostly messages, and say little of the pace.
    return {
      phase: this.step.phase,
      fraction: this.fraction,
      ...(this.hasResult && rate > 0 && { secondsLeft }),
    };
  }

  private get iterations(): number {
    return Math.min(...this.records.map(({ iterations }) => iterations));
  }

  private get limit(): number {
    return Math.min(this.session.settings.iterations, this.mostIterations);
  }

  /** Where each batch ends. Inherited cuts come with no trial states, so the batches start small after them too. */
  private targets(): number[] {
    const targets = [this.limit];
    for (let made = this.limit - this.inherited; made > 1;)
      targets.unshift(this.inherited + (made = Math.ceil(made / 2)));
    return targets;
  }

  private makesRound(iterations: number): boolean {
    return (
      iterations >= this.limit || iterations - this.inherited >= Math.max(FIRST_ROUND, this.inherited / 2)
    );
  }

  private isRoundDue(isLast: boolean): boolean {
    const { iterations, concluded } = this;
    if (concluded?.iterations === iterations)
      return isLast && concluded.paths < this.pathsAt(iterations).count;
    return this.makesRound(iterations);
  }

  private pathsAt(iterations: number): PathSet {
    const { theCase, settings } = this.session;
    const all = chooseBatchedPaths(theCase, settings.paths);
    const grown = Math.max(PATHS.floor, Math.round(all.count * (iterations / this.limit) ** PATHS.growth));
    return grown < all.count ? chooseBatchedPaths(theCase, grown) : all;
  }

  private ruleMet(): StopReason | undefined {
    const distance = this.concluded?.iterations === this.iterations ? this.host.widestDistance() : undefined;
    if (distance === undefined || this.iterations === this.endedAt) return undefined;
    if (distance <= CLOSE_ENOUGH) return 'close';
    return distance <= (this.session.settings.gapTarget ?? 0) ? 'gap' : undefined;
  }

  private async findBounds(): Promise<void> {
    const bounds = await Promise.all(this.trainings.map((training) => training.lowerBound()));
    this.records.forEach((record, index) => record.noteBatch(0, bounds[index]));
  }

  private async trainBatch(goesOn: () => boolean): Promise<boolean> {
    const { session, records } = this;
    const target = (this.target ??= this.targets().find((one) => one > this.iterations) as number);
    this.step = { phase: 'training', pathsDone: 0 };
    const between = async () => {
      this.host.update();
      await session.checkpoint();
      // Until the first batch is done there is no bound to report.
      return goesOn() || this.iterations === 0;
    };
    const ended = await Promise.all(
      this.trainings.map((training, index) => {
        const size = target - records[index].iterations;
        return size <= 0 || training.train(size, target >= this.limit, between);
      }),
    );
    if (ended.every(Boolean)) this.target = undefined;
    return this.target === undefined;
  }

  private async conclude(paths: PathSet, goesOn: () => boolean, started: number): Promise<boolean> {
    const { iterations, concluded, host } = this;
    if (concluded?.iterations === iterations && concluded.paths >= paths.count) return true;
    this.step = { phase: 'simulating', pathsDone: 0 };
    const policies = this.records.length > 1 ? 3 : 1;
    const isWhole = await host.conclude(paths, goesOn, (count) => {
      this.step.pathsDone += count / policies;
      host.update();
    });
    this.step.pathsDone = 0;
    if (isWhole) this.concluded = { iterations, paths: paths.count, seconds: this.session.now() - started };
    return isWhole;
  }

  /** In cuts for each stage, with a path counted as its share of one. */
  private workUpTo(iterations: number, withItsRound: boolean): number {
    const rounds = this.targets().filter(
      (target) => this.makesRound(target) && (withItsRound ? target <= iterations : target < iterations),
    );
    const paths = rounds.reduce((sum, target) => sum + this.pathsAt(target).count, 0);
    return Math.max(0, iterations - this.inherited) + PATH_PER_CUT * paths;
  }

  private workDone(): number {
    const { iterations, target = iterations, records, trainings } = this;
    const shares = trainings.map(({ progress }, index) =>
      records[index].iterations >= target ? 1 : progress,
    );
    const inBatch = ((target - iterations) * shares.reduce((sum, share) => sum + share)) / shares.length;
    const finished = this.workUpTo(iterations, this.concluded?.iterations === iterations);
    return finished + inBatch + PATH_PER_CUT * this.step.pathsDone;
  }
}
