import { Curves } from './program';
import { Held, Tableau } from './tableau';

/** A smaller entry would make an unstable pivot. */
const SMALLEST_PIVOT = 1e-9;
/** Prices this close are a tie, which the larger pivot wins. */
const TIE = 1e-13;

/** The line's own variable reached the segment that its value lies in, so no pivot is needed. */
export const SETTLED = -1;
/** Nothing can move the line. Only rounding does this, as every stage has a solution. */
export const STUCK = -2;

/**
 * The bound-flipping ratio test. It puts a rising price on a line that is out of bounds. As the price
 * rises, held variables find their next segment worth crossing, one after another, like plants in a
 * merit order. The first whose segment is long enough to end the violation enters the basis.
 */
export class RatioTest {
  /** The price on the line when the test ended. */
  price: f64 = 0;
  private count: i32 = 0;
  private readonly slots: StaticArray<i32>;
  /** How fast each candidate's price moves with the line's. Its sign is the way the candidate would go. */
  private readonly rates: StaticArray<f64>;
  /** The price at which each candidate starts to move. */
  private readonly thresholds: StaticArray<f64>;

  constructor(
    private readonly curves: Curves,
    private readonly tableau: Tableau,
  ) {
    this.slots = new StaticArray<i32>(tableau.slotCount);
    this.rates = new StaticArray<f64>(tableau.slotCount);
    this.thresholds = new StaticArray<f64>(tableau.slotCount);
  }

  /**
   * Returns the slot to pivot on, `SETTLED` or `STUCK`, and leaves prices and edges updated.
   * `side` is +1 when the line is above its bound and -1 when below. `variable` is -1 for a row or a cut.
   */
  run(line: i32, side: i32, violation: f64, variable: i32): i32 {
    const edges = this.curves.edges;
    const slopes = this.curves.slopes;
    const edgeOf = this.tableau.edgeOf;
    const ownSlope = variable < 0 ? 0 : slopes[edgeOf[variable]];
    this.collectCandidates(line, side);
    while (true) {
      const next = this.findNextCandidate();
      const threshold = next < 0 ? Infinity : this.thresholds[next];
      const ownThreshold = variable < 0 ? Infinity : side * (slopes[edgeOf[variable] + side] - ownSlope);
      if (threshold < ownThreshold) {
        violation = this.crossSegment(next, violation);
        if (violation <= 0) return this.finish(line, side, threshold, this.slots[next]);
      } else if (ownThreshold < Infinity) {
        const segment = edgeOf[variable] + side;
        edgeOf[variable] = segment;
        violation -= edges[segment + 1] - edges[segment];
        if (violation <= 0) return this.finish(line, side, ownThreshold, SETTLED);
      } else return STUCK;
    }
  }

  private collectCandidates(line: i32, side: i32): void {
    const entries = this.tableau.line(line);
    const kinds = this.tableau.slotKinds;
    const slots = this.slots;
    const rates = this.rates;
    const thresholds = this.thresholds;
    // The list is built without branches: an entry that is not counted is overwritten by the next.
    let movable = 0;
    for (let slot = 0, end = this.tableau.slotCount; slot < end; slot++) {
      slots[movable] = slot;
      movable += i32(abs(entries[slot]) > SMALLEST_PIVOT) & i32(kinds[slot] != Held.Row);
    }
    let count = 0;
    for (let index = 0; index < movable; index++) {
      const slot = slots[index];
      const rate = -side * entries[slot];
      const threshold = this.thresholdOf(slot, rate);
      if (threshold == Infinity) continue;
      slots[count] = slot;
      rates[count] = rate;
      thresholds[count++] = threshold;
    }
    this.count = count;
  }

  private thresholdOf(slot: i32, rate: f64): f64 {
    const tableau = this.tableau;
    if (tableau.slotKinds[slot] == Held.Cut) return rate > 0 ? -tableau.slotPrices[slot] / rate : Infinity;
    const segment = tableau.edgeOf[tableau.slotItems[slot]] - i32(rate < 0);
    return (this.curves.slopes[segment] - tableau.slotPrices[slot]) / rate;
  }

  private findNextCandidate(): i32 {
    const thresholds = this.thresholds;
    let next = -1;
    let lowest: f64 = Infinity;
    for (let index = 0, end = this.count; index < end; index++) {
      const threshold = thresholds[index];
      if (threshold >= lowest + TIE) continue;
      if (threshold < lowest - TIE || abs(this.rates[index]) > abs(this.rates[next])) {
        lowest = threshold;
        next = index;
      }
    }
    return next;
  }

  /** Takes a candidate into its next segment, and out at the far edge if need be. Returns the violation left. */
  private crossSegment(candidate: i32, violation: f64): f64 {
    const tableau = this.tableau;
    const slot = this.slots[candidate];
    if (tableau.slotKinds[slot] == Held.Cut) return 0;
    const rate = this.rates[candidate];
    const variable = tableau.slotItems[slot];
    const near = tableau.edgeOf[variable];
    const far = rate > 0 ? near + 1 : near - 1;
    const left = violation - rate * (this.curves.edges[far] - this.curves.edges[near]);
    // A rounding error's worth of violation must not push the last candidate out of its range.
    if (left <= TIE * violation) {
      tableau.edgeOf[variable] = min(near, far);
      return 0;
    }
    tableau.edgeOf[variable] = far;
    this.thresholds[candidate] = this.thresholdOf(slot, rate);
    return left;
  }

  /** Applies the price, and moves each variable that crossed segments to its new edge. */
  private finish(line: i32, side: i32, price: f64, entering: i32): i32 {
    const tableau = this.tableau;
    this.price = price;
    tableau.chargeLine(line, side * price);
    for (let index = 0; index < this.count; index++) {
      const slot = this.slots[index];
      if (slot == entering || tableau.slotKinds[slot] != Held.Variable) continue;
      const edge = this.curves.edges[tableau.edgeOf[tableau.slotItems[slot]]];
      if (edge != tableau.slotValues[slot]) tableau.moveSlot(slot, edge);
    }
    return entering;
  }
}
