import type { MeritOrder } from '../model/merit-order';

/** Above a step by less than this share is the solver's rounding. */
const DUST = 1e-11;

/** Weighted sums of how far some values reach past each of some rising steps. A value notes only its last step. */
class StepTally {
  private readonly weights: Float64Array;
  private readonly beyond: Float64Array;

  constructor(private readonly steps: number[]) {
    this.weights = new Float64Array(steps.length);
    this.beyond = new Float64Array(steps.length);
  }

  /** The last step that a value is past, or -1. */
  stepOf(value: number): number {
    const { steps } = this;
    const reach = value * (1 - DUST);
    let last = -1;
    for (let end = steps.length; end - last > 1;) {
      const middle = (last + end) >> 1;
      if (steps[middle] < reach) last = middle;
      else end = middle;
    }
    return last;
  }

  add(step: number, value: number, weight: number): void {
    if (step < 0) return;
    this.weights[step] += weight;
    this.beyond[step] += weight * (value - this.steps[step]);
  }

  /** By step, the sum of what lies between it and the next, or past the last. */
  betweenSteps(): number[] {
    const sums = [...this.beyond];
    for (let step = sums.length - 2, higher = 0; step >= 0; step--)
      sums[step] += (higher += this.weights[step + 1]) * (this.steps[step + 1] - this.steps[step]);
    return sums;
  }
}

/** What a merit order's offers give and earn, at a cost that hardly grows with their number. */
export class MeritTally {
  private readonly outputs: StepTally;
  private readonly revenues: StepTally;
  private readonly margins: StepTally;
  private paid = 0;

  constructor(private readonly order: MeritOrder) {
    let level = order.min;
    const starts = order.offers.map(({ min, max }) => (level += max - min) - (max - min));
    [this.outputs, this.revenues] = [new StepTally(starts), new StepTally(starts)];
    this.margins = new StepTally(order.offers.map(({ price }) => price));
  }

  /** The prices are for the whole block, as the offers' are. `decidedAt` is the one on which the level was chosen. */
  add(total: number, weight: number, price: number, decidedAt: number): void {
    const level = Math.min(total, this.order.max);
    const step = this.outputs.stepOf(level);
    this.outputs.add(step, level, weight);
    this.revenues.add(step, level, weight * price);
    this.margins.add(this.margins.stepOf(decidedAt), decidedAt, weight);
    this.paid += weight * price;
  }

  /** Weighted sums for each thermal plant. `output` is above its minimum, and `worth` is of one more unit of capacity. */
  plants(): Record<'thermal' | 'output' | 'revenue' | 'worth', number>[] {
    const [outputs, revenues, worths] = [this.outputs, this.revenues, this.margins].map((one) =>
      one.betweenSteps(),
    );
    for (let at = worths.length - 2; at >= 0; at--) worths[at] += worths[at + 1];
    return this.order.offers
      .map(({ thermal, min }, at) => ({
        thermal,
        output: outputs[at],
        revenue: revenues[at] + min * this.paid,
        worth: worths[at],
      }))
      .filter(({ thermal }) => thermal >= 0);
  }
}
