import type { Numbers } from '../lp/growing-array';
import { policyShape } from '../model/state';
import type { Estimate, StopReason, Training } from '../results/results';
import type { Session } from './session';
import { earliestStableEnd } from './stopping';
import { CutLog } from './cut-log';
import type { LaneReport } from '../worker/lane';
import type { TrainingPlan } from '../results/plan';

/** What one training has found so far, whether by lanes or in batches. */
export class TrainingRecord {
  readonly cuts: CutLog;
  readonly shape: ReturnType<typeof policyShape>;
  hasInherited = false;
  private readonly training: Training;
  private isBounded = false;

  constructor(
    readonly plan: TrainingPlan,
    private readonly session: Session,
  ) {
    const { name, method } = plan;
    this.shape = policyShape(session.theCase, method);
    this.cuts = new CutLog(name, method);
    // The last stage problem gets no cuts, but a policy lists it.
    this.cuts.appendTo(this.shape.problemCount - 1, new Float64Array(0));
    this.training = { method, iterations: 0, lowerBound: 0, bounds: [], costs: [], seconds: 0 };
  }

  get iterations(): number {
    return this.training.iterations;
  }

  get lowerBound(): number {
    return this.training.lowerBound;
  }

  get hasBound(): boolean {
    return this.isBounded;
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
    this.isBounded = true;
  }

  /** What a lane found. `reader` is its copy of the cuts, which already has them. */
  noteIterations({ cuts, bounds, exactCosts, lowerBound }: LaneReport, reader: string): void {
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
    this.isBounded = true;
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
}
