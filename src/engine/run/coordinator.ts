import { STREAMS } from '../inflow/sampling';
import { isRiskAverse } from '../case/risk';
import { choosePaths } from '../simulation/paths';
import type { StopReason } from '../results/results';
import type { Session } from './session';
import type { Simulator } from './simulator';
import { type Evaluation, type StoppingRule, stoppingRules } from './stopping';
import { copyInWorker } from './cut-log';
import type { TrainingRecord } from './record';

/** How long a single lane trains before it reports. The result doesn't depend on it. */
const BATCH_MILLISECONDS = 60;
/** Iterations of each of several lanes between swaps of their cuts. The result does depend on it. */
const ITERATIONS_PER_ROUND = 2;

/** Leads one training: hands iterations to its lanes, gathers their cuts, and applies the stopping rules. */
export class Coordinator {
  /** The worker of each lane. */
  readonly workers: number[];
  /** Seconds that one iteration took lately. */
  pace?: number;
  private readonly evaluations = new Map<StopReason, Evaluation>();
  /** Rules that are due, kept so that a Stop in mid-evaluation skips none. */
  private due: StoppingRule[] = [];

  constructor(
    readonly record: TrainingRecord,
    private readonly session: Session,
    private readonly simulator: Simulator,
  ) {
    const lanes = session.isSmallTree ? 1 : session.settings.lanes;
    this.workers = Array.from(
      { length: lanes },
      (_, lane) => (record.plan.position * lanes + lane) % session.workerCount,
    );
  }

  /**
   * Trains until a rule says stop. Once reopened, it goes on from there.
   * `reportsAtOnce` ends the first batch after one iteration, which is all that a first preview needs.
   */
  async train(onProgress: () => Promise<void>, { reportsAtOnce = false } = {}): Promise<void> {
    const { session, record } = this;
    // A training that was inherited whole has only its bound to find.
    if (record.stopReason && !record.hasBound) await this.iterate(record.iterations, 0);
    const rules = session.isSmallTree ? [] : stoppingRules(session.settings, isRiskAverse(session.theCase));
    const deadline = session.now() + (session.settings.timeLimit ?? Infinity);
    while (!record.stopReason) {
      await session.checkpoint();
      const checks = rules.map((rule) => rule.nextCheck(record.iterations));
      let boundsMet = false;
      if (this.due.length === 0) {
        const batch = reportsAtOnce && !record.hasBound ? 0 : BATCH_MILLISECONDS;
        boundsMet = await this.iterate(Math.min(session.settings.iterations, ...checks), batch);
        this.due = rules.filter((_, index) => checks[index] === record.iterations);
        await onProgress();
      }
      record.noteEnd(boundsMet ? 'boundsMet' : ((await this.applyDueRules()) ?? this.limitReached(deadline)));
    }
  }

  private limitReached(deadline: number): StopReason | undefined {
    if (this.record.iterations >= this.session.settings.iterations) return 'iterations';
    if (this.session.state === 'stopping') return 'user';
    return this.session.now() >= deadline ? 'time' : undefined;
  }

  /** One round of iterations, none beyond `last`. Returns whether the bounds met. */
  private async iterate(last: number, batch: number): Promise<boolean> {
    const { session, workers, record } = this;
    const start = record.iterations;
    const share = workers.length > 1 ? ITERATIONS_PER_ROUND : Math.max(0, last - start);
    const milliseconds = workers.length > 1 ? Infinity : batch;
    const started = session.now();
    const reports = await Promise.all(
      workers.map((worker, index) => {
        const first = start + index * share;
        const count = Math.max(0, Math.min(share, last - first));
        const cuts = record.cuts.takeUnread(this.readerOf(index));
        return session.train(worker, {
          cuts,
          servesInconsistent: record.plan.servesInconsistent,
          first,
          count,
          milliseconds,
        });
      }),
    );
    const isWarm = record.hasBound;
    reports.forEach((report, index) => record.noteIterations(report, this.readerOf(index)));

    const busy = new Map<number, number>();
    workers.forEach((worker, index) => busy.set(worker, (busy.get(worker) ?? 0) + reports[index].seconds));
    record.noteSeconds(Math.max(...busy.values()));
    if (isWarm && record.iterations > start) {
      const pace = (session.now() - started) / (record.iterations - start);
      this.pace = this.pace === undefined ? pace : 0.9 * this.pace + 0.1 * pace;
    }
    return reports.some((report) => report.boundsMet);
  }

  /** Each of several lanes meets the cuts in an order of its own, so simulations can't share its copy. */
  private readerOf(lane: number): string {
    return this.workers.length > 1 ? `lane ${lane}` : copyInWorker(this.workers[0]);
  }

  private async applyDueRules(): Promise<StopReason | undefined> {
    const { iterations, lowerBound, plan, cuts } = this.record;
    for (; this.due.length > 0; this.due.shift()) {
      const [rule] = this.due;
      const paths = choosePaths(this.session.theCase, rule.paths, STREAMS.firstEvaluation + iterations);
      const cost = await this.simulator.evaluate({ policy: plan.name, cuts, paths });
      if (!cost) return 'user';
      this.record.noteCost(iterations, cost);
      const previous = this.evaluations.get(rule.reason);
      this.evaluations.set(rule.reason, { lowerBound, cost });
      if (!rule.isMet({ lowerBound, cost }, previous)) continue;
      this.due = [];
      return rule.reason;
    }
    return undefined;
  }
}
