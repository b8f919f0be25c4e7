import { STREAMS } from '../../inflow/sampling';
import type { Numbers } from '../../lp/growing-array';
import { policyShape } from '../../model/state';
import { isRiskAverse } from '../../model/system';
import { choosePaths } from '../paths';
import type { Estimate, StopReason, Training } from '../results';
import type { Session } from '../session';
import type { Simulator } from '../simulation/simulator';
import { earliestStableEnd, type Evaluation, type StoppingRule, stoppingRules } from '../stopping';
import { copyInWorker, CutLog } from './cut-log';
import type { LaneReport } from './lane';
import type { TrainingPlan } from './plan';

/** How long a single lane trains before it reports. The result doesn't depend on it. */
const BATCH_MILLISECONDS = 60;
/** Iterations of each of several lanes between swaps of their cuts. The result does depend on it. */
const ITERATIONS_PER_ROUND = 2;

/** Leads one training: hands iterations to its lanes, gathers their cuts, and applies the stopping rules. */
export class Coordinator {
  readonly cuts: CutLog;
  /** The worker of each lane. */
  readonly workers: number[];
  /** Seconds that one iteration took lately. */
  pace?: number;
  hasInherited = false;
  private readonly training: Training;
  private readonly evaluations = new Map<StopReason, Evaluation>();
  /** Rules that are due, kept so that a Stop in mid-evaluation skips none. */
  private due: StoppingRule[] = [];
  private hasBound = false;

  constructor(
    readonly plan: TrainingPlan,
    private readonly session: Session,
    private readonly simulator: Simulator,
  ) {
    const { name, method, position } = plan;
    const lanes = session.isSmallTree ? 1 : session.settings.lanes;
    this.cuts = new CutLog(name, method);
    // The last stage problem gets no cuts, but a policy lists it.
    this.cuts.appendTo(policyShape(session.theCase, method).problemCount - 1, new Float64Array(0));
    this.workers = Array.from(
      { length: lanes },
      (_, lane) => (position * lanes + lane) % session.workerCount,
    );
    this.training = { method, iterations: 0, lowerBound: 0, bounds: [], costs: [], seconds: 0 };
  }

  get iterations(): number {
    return this.training.iterations;
  }

  get lowerBound(): number {
    return this.training.lowerBound;
  }

  get stopReason(): StopReason | undefined {
    return this.training.stopReason;
  }

  /** Starts from valid cuts. `iterations` counts them as work done, which may have ended for a `stopReason`. */
  inherit(cuts: Numbers[], iterations: number, stopReason?: StopReason): void {
    this.hasInherited = true;
    this.cuts.append(cuts);
    Object.assign(this.training, { iterations, stopReason });
  }

  /** Lets a training that has ended go on, unless its reason still holds. Only a `further` run passes a rule that was met. */
  reopen({ further, hasNewTimeLimit }: { further: boolean; hasNewTimeLimit: boolean }): void {
    const stillHolds: Record<StopReason, boolean> = {
      boundsMet: true,
      iterations: this.iterations >= this.session.settings.iterations,
      time: !further && !hasNewTimeLimit,
      gap: !further,
      stable: !further,
      close: !further,
      memory: true,
      user: false,
    };
    if (this.stopReason && !stillHolds[this.stopReason]) this.training.stopReason = undefined;
  }

  /** Undefined until there is a lower bound. */
  snapshot(): Training | undefined {
    const { bounds, costs } = this.training;
    return this.hasBound ? { ...this.training, bounds: [...bounds], costs: [...costs] } : undefined;
  }

  noteCost(iteration: number, { mean, halfWidth }: Estimate): void {
    const others = this.training.costs.filter((point) => point.iteration !== iteration);
    this.training.costs = [...others, { iteration, mean, halfWidth }].sort(
      (a, b) => a.iteration - b.iteration,
    );
  }

  /** By residuals. It is forgotten as soon as training goes on. */
  noteDistance(distance?: Estimate): void {
    this.training.distance = distance;
  }

  /** A batch counts as one iteration for each cut that it adds to a stage. */
  noteBatch(size: number, lowerBound: number): void {
    const { training } = this;
    training.iterations += size;
    training.lowerBound = Math.max(training.lowerBound, lowerBound);
    if (size > 0) {
      training.bounds.push({ iteration: training.iterations, lowerBound: training.lowerBound });
      training.distance = undefined;
    }
    this.hasBound = true;
  }

  noteSeconds(seconds: number): void {
    this.training.seconds += seconds;
  }

  noteEnd(reason?: StopReason): void {
    this.training.stopReason = reason;
  }

  /** The iterations that the training will probably end with. */
  expectedIterations(): number {
    const { iterations: limit, stabilityRule: rule } = this.session.settings;
    return Math.min(limit, rule ? earliestStableEnd(rule, this.iterations) : Infinity);
  }

  /**
   * Trains until a rule says stop. Once reopened, it goes on from there.
   * `reportsAtOnce` ends the first batch after one iteration, which is all that a first preview needs.
   */
  async train(onProgress: () => Promise<void>, { reportsAtOnce = false } = {}): Promise<void> {
    const { session, training } = this;
    // A training that was inherited whole has only its bound to find.
    if (training.stopReason && !this.hasBound) await this.iterate(training.iterations, 0);
    const rules = session.isSmallTree ? [] : stoppingRules(session.settings, isRiskAverse(session.theCase));
    const deadline = session.now() + (session.settings.timeLimit ?? Infinity);
    while (!training.stopReason) {
      await session.checkpoint();
      const checks = rules.map((rule) => rule.nextCheck(training.iterations));
      let boundsMet = false;
      if (this.due.length === 0) {
        const batch = reportsAtOnce && !this.hasBound ? 0 : BATCH_MILLISECONDS;
        boundsMet = await this.iterate(Math.min(session.settings.iterations, ...checks), batch);
        this.due = rules.filter((_, index) => checks[index] === training.iterations);
        await onProgress();
      }
      training.stopReason = boundsMet
        ? 'boundsMet'
        : ((await this.applyDueRules()) ?? this.limitReached(deadline));
    }
  }

  private limitReached(deadline: number): StopReason | undefined {
    if (this.iterations >= this.session.settings.iterations) return 'iterations';
    if (this.session.state === 'stopping') return 'user';
    return this.session.now() >= deadline ? 'time' : undefined;
  }

  /** One round of iterations, none beyond `last`. Returns whether the bounds met. */
  private async iterate(last: number, batch: number): Promise<boolean> {
    const { session, workers, training, plan } = this;
    const start = training.iterations;
    const share = workers.length > 1 ? ITERATIONS_PER_ROUND : Math.max(0, last - start);
    const milliseconds = workers.length > 1 ? Infinity : batch;
    const started = session.now();
    const reports = await Promise.all(
      workers.map((worker, index) => {
        const first = start + index * share;
        const count = Math.max(0, Math.min(share, last - first));
        const cuts = this.cuts.takeUnread(this.readerOf(index));
        return session.train(worker, {
          cuts,
          servesInconsistent: plan.servesInconsistent,
          first,
          count,
          milliseconds,
        });
      }),
    );
    reports.forEach((report, index) => this.absorb(report, this.readerOf(index)));

    const busy = new Map<number, number>();
    workers.forEach((worker, index) => busy.set(worker, (busy.get(worker) ?? 0) + reports[index].seconds));
    training.seconds += Math.max(...busy.values());
    if (this.hasBound && training.iterations > start) {
      const pace = (session.now() - started) / (training.iterations - start);
      this.pace = this.pace === undefined ? pace : 0.9 * this.pace + 0.1 * pace;
    }
    this.hasBound = true;
    return reports.some((report) => report.boundsMet);
  }

  /** Each of several lanes meets the cuts in an order of its own, so simulations can't share its copy. */
  private readerOf(lane: number): string {
    return this.workers.length > 1 ? `lane ${lane}` : copyInWorker(this.workers[0]);
  }

  private absorb({ cuts, bounds, exactCosts, lowerBound }: LaneReport, reader: string): void {
    const { training } = this;
    this.cuts.append(cuts, reader);
    if (bounds.length > 0) training.distance = undefined;
    exactCosts.forEach((mean, index) => {
      const iteration = training.iterations + index;
      if (iteration > 0) this.noteCost(iteration, { mean, halfWidth: 0 });
    });
    // Each lane's bound is valid, so the best of them is.
    for (const bound of bounds) {
      training.lowerBound = Math.max(training.lowerBound, bound);
      training.bounds.push({ iteration: ++training.iterations, lowerBound: training.lowerBound });
    }
    training.lowerBound = Math.max(training.lowerBound, lowerBound);
  }

  private async applyDueRules(): Promise<StopReason | undefined> {
    const { iterations, lowerBound } = this.training;
    for (; this.due.length > 0; this.due.shift()) {
      const [rule] = this.due;
      const paths = choosePaths(this.session.theCase, rule.paths, STREAMS.firstEvaluation + iterations);
      const cost = await this.simulator.evaluate({ policy: this.plan.name, cuts: this.cuts, paths });
      if (!cost) return 'user';
      this.noteCost(iterations, cost);
      const previous = this.evaluations.get(rule.reason);
      this.evaluations.set(rule.reason, { lowerBound, cost });
      if (!rule.isMet({ lowerBound, cost }, previous)) continue;
      this.due = [];
      return rule.reason;
    }
    return undefined;
  }
}
