import type { ScaledProgram } from './scaled-program';
import { CUT, ROW, VARIABLE, type Tableau } from './tableau';

/** A smaller entry would make an unstable pivot. */
const SMALLEST_PIVOT = 1e-9;
/** Price steps this close are a tie, which the larger pivot wins. */
const TIE = 1e-13;

/** The line's own variable reached the segment that its value lies in, so no pivot is needed. */
export const SETTLED = -1;
/** Nothing can move the line: only rounding does this, as every stage has a solution. */
export const STUCK = -2;

/**
 * The bound-flipping ratio test. It puts a rising price on a line that is out of bounds. As the price
 * rises, held variables find their next segment worth crossing, one after another, like plants in a
 * merit order. The first whose segment is long enough to end the violation enters the basis.
 */
export class RatioTest {
  /** The price on the line when the test ended. */
  price = 0;
  private count = 0;
  private readonly slots: Int32Array;
  /** How fast each candidate's price moves with the line's. Its sign is the way the candidate would go. */
  private readonly rates: Float64Array;
  /** The price at which each candidate starts to move. */
  private readonly thresholds: Float64Array;

  constructor(
    private readonly program: ScaledProgram,
    private readonly tableau: Tableau,
  ) {
    this.slots = new Int32Array(tableau.slotCount);
    this.rates = new Float64Array(tableau.slotCount);
    this.thresholds = new Float64Array(tableau.slotCount);
  }

  /**
   * Returns the slot to pivot on, `SETTLED` or `STUCK`, and leaves prices and edges updated.
   * `side` is +1 when the line is above its bound and -1 when below. `variable` is -1 for a row or a cut.
   */
  run(line: number, side: number, violation: number, variable: number): number {
    const { edges, slopes } = this.program;
    const { edgeOf } = this.tableau;
    const ownSlope = variable < 0 ? 0 : slopes[edgeOf[variable]];
    this.collectCandidates(line, side);
    for (;;) {
      const next = this.findNextCandidate();
      const threshold = next < 0 ? Infinity : this.thresholds[next];
      const ownThreshold = variable < 0 ? Infinity : side * (slopes[edgeOf[variable] + side] - ownSlope);
      if (ownThreshold <= threshold) {
        if (ownThreshold === Infinity) return STUCK;
        const segment = (edgeOf[variable] += side);
        violation -= edges[segment + 1] - edges[segment];
        if (violation <= 0) return this.finish(ownThreshold, SETTLED);
      } else {
        violation = this.crossSegment(next, violation);
        if (violation <= 0) return this.finish(threshold, this.slots[next]);
      }
    }
  }

  private collectCandidates(line: number, side: number): void {
    const { slotCount, slotKinds, entries } = this.tableau;
    let count = 0;
    for (let slot = 0; slot < slotCount; slot++) {
      const rate = -side * entries[line * slotCount + slot];
      if (rate === 0) continue;
      this.slots[count] = slot;
      this.rates[count] = rate;
      const movable = slotKinds[slot] !== ROW && Math.abs(rate) > SMALLEST_PIVOT;
      this.thresholds[count++] = movable ? this.thresholdOf(slot, rate) : Infinity;
    }
    this.count = count;
  }

  private thresholdOf(slot: number, rate: number): number {
    const { slotKinds, slotItems, slotPrices, edgeOf } = this.tableau;
    if (slotKinds[slot] === CUT) return rate > 0 ? -slotPrices[slot] / rate : Infinity;
    const edge = edgeOf[slotItems[slot]];
    return (this.program.slopes[rate > 0 ? edge : edge - 1] - slotPrices[slot]) / rate;
  }

  private findNextCandidate(): number {
    const { thresholds, rates } = this;
    let next = -1;
    let lowest = Infinity;
    for (let index = 0; index < this.count; index++) {
      const threshold = thresholds[index];
      if (threshold >= lowest + TIE) continue;
      if (threshold < lowest - TIE || Math.abs(rates[index]) > Math.abs(rates[next])) {
        lowest = threshold;
        next = index;
      }
    }
    return next;
  }

  /** Takes a candidate into its next segment, and out at the far edge if need be. Returns the violation left. */
  private crossSegment(candidate: number, violation: number): number {
    const { tableau } = this;
    const { edges } = this.program;
    const slot = this.slots[candidate];
    if (tableau.slotKinds[slot] === CUT) return 0;
    const rate = this.rates[candidate];
    const variable = tableau.slotItems[slot];
    const near = tableau.edgeOf[variable];
    const far = rate > 0 ? near + 1 : near - 1;
    const left = violation - rate * (edges[far] - edges[near]);
    // A rounding error's worth of violation must not push the last candidate out of its range.
    if (left <= TIE * violation) {
      tableau.edgeOf[variable] = Math.min(near, far);
      return 0;
    }
    tableau.edgeOf[variable] = far;
    this.thresholds[candidate] = this.thresholdOf(slot, rate);
    return left;
  }

  /** Applies the price, and moves each variable that crossed segments to its new edge. */
  private finish(price: number, entering: number): number {
    const { tableau } = this;
    const { slotKinds, slotItems, slotValues, slotPrices, edgeOf } = tableau;
    this.price = price;
    for (let index = 0; index < this.count; index++) {
      const slot = this.slots[index];
      slotPrices[slot] += price * this.rates[index];
      if (slot === entering || slotKinds[slot] !== VARIABLE) continue;
      const edge = this.program.edges[edgeOf[slotItems[slot]]];
      if (edge === slotValues[slot]) continue;
      tableau.moveSlot(slot, edge - slotValues[slot]);
      slotValues[slot] = edge;
    }
    return entering;
  }
}
