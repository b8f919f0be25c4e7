import { Curves } from './program';
import { Held, Tableau } from './tableau';

/** A smaller entry would make an unstable pivot. */
const SMALLEST_PIVOT = 1e-9;
/** Prices this close are a tie. */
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
  /** By slot: the price at which it starts to move, or infinity if it never does. */
  private readonly thresholds: StaticArray<f64>;
  /** The slots that have left the edge at which they were held. */
  private readonly crossed: StaticArray<i32>;
  private crossedCount: i32 = 0;

  constructor(
    private readonly curves: Curves,
    private readonly tableau: Tableau,
  ) {
    this.thresholds = new StaticArray<f64>(tableau.slotValues.length);
    this.crossed = new StaticArray<i32>(tableau.slotCount);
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
    const entries = this.tableau.line(line);
    this.crossedCount = 0;
    let threshold = this.findThresholds(entries, side);
    while (true) {
      const ownThreshold = variable < 0 ? Infinity : side * (slopes[edgeOf[variable] + side] - ownSlope);
      if (threshold < ownThreshold) {
        const slot = this.chooseAmongTies(entries, side, threshold, violation);
        violation = this.crossSegment(slot, -side * entries[slot], violation);
        if (violation <= 0) return this.finish(line, side, this.thresholds[slot], slot);
        threshold = this.lowestThreshold();
      } else if (ownThreshold < Infinity) {
        const segment = edgeOf[variable] + side;
        edgeOf[variable] = segment;
        violation -= edges[segment + 1] - edges[segment];
        if (violation <= 0) return this.finish(line, side, ownThreshold, SETTLED);
      } else return STUCK;
    }
  }

  /** Returns the lowest. A slot's rate is how fast its price moves with the line's, and its sign the way it would go. */
  private findThresholds(entries: StaticArray<f64>, side: i32): f64 {
    const line = changetype<usize>(entries);
    const risesAt = changetype<usize>(this.tableau.risesAt);
    const fallsAt = changetype<usize>(this.tableau.fallsAt);
    const prices = changetype<usize>(this.tableau.slotPrices);
    const thresholds = changetype<usize>(this.thresholds);
    const sign = f64x2.splat(-side);
    const never = f64x2.splat(Infinity);
    const smallest = f64x2.splat(SMALLEST_PIVOT);
    let lowest = never;
    for (let at: usize = 0, end: usize = 8 * this.thresholds.length; at < end; at += 16) {
      const rate = f64x2.mul(sign, v128.load(line + at));
      const slope = v128.bitselect(
        v128.load(risesAt + at),
        v128.load(fallsAt + at),
        f64x2.gt(rate, smallest),
      );
      const price = f64x2.div(f64x2.sub(slope, v128.load(prices + at)), rate);
      const threshold = v128.bitselect(price, never, f64x2.gt(f64x2.abs(rate), smallest));
      v128.store(thresholds + at, threshold);
      lowest = f64x2.pmin(lowest, threshold);
    }
    return lesserLane(lowest);
  }

  private lowestThreshold(): f64 {
    let low = f64x2.splat(Infinity);
    let high = low;
    for (
      let at = changetype<usize>(this.thresholds), end = at + 8 * this.thresholds.length;
      at < end;
      at += 32
    ) {
      low = f64x2.pmin(low, v128.load(at));
      high = f64x2.pmin(high, v128.load(at, 16));
    }
    return lesserLane(f64x2.pmin(low, high));
  }

  /**
   * Of the slots that move at the lowest price, the one that mends most of the violation, and then the largest
   * pivot. Cascades have many ties, and each segment crossed in vain upsets a whole river.
   */
  private chooseAmongTies(entries: StaticArray<f64>, side: i32, lowest: f64, violation: f64): i32 {
    const thresholds = changetype<usize>(this.thresholds);
    const bar = f64x2.splat(lowest + TIE);
    let best = -1;
    let mostMended: f64 = -1;
    for (let first = 0, end = this.thresholds.length; first < end; first += 4) {
      const at = thresholds + 8 * first;
      let lanes =
        i64x2.bitmask(f64x2.le(v128.load(at), bar)) | (i64x2.bitmask(f64x2.le(v128.load(at, 16), bar)) << 2);
      for (; lanes != 0; lanes &= lanes - 1) {
        const slot = first + ctz(lanes);
        const mended = min(violation, this.reachOf(slot, -side * entries[slot]));
        if (mended < mostMended || (mended == mostMended && abs(entries[slot]) <= abs(entries[best])))
          continue;
        best = slot;
        mostMended = mended;
      }
    }
    return best;
  }

  /** How far the line moves while a slot crosses its next segment. */
  private reachOf(slot: i32, rate: f64): f64 {
    const tableau = this.tableau;
    if (tableau.slotKinds[slot] == Held.Cut) return Infinity;
    const near = tableau.edgeOf[tableau.slotItems[slot]];
    return rate * (this.curves.edges[near + select(1, -1, rate > 0)] - this.curves.edges[near]);
  }

  /** Takes a slot into its next segment, and out at the far edge if need be. Returns the violation left. */
  private crossSegment(slot: i32, rate: f64, violation: f64): f64 {
    const tableau = this.tableau;
    if (tableau.slotKinds[slot] == Held.Cut) return 0;
    const variable = tableau.slotItems[slot];
    const near = tableau.edgeOf[variable];
    const far = near + select(1, -1, rate > 0);
    const left = violation - this.reachOf(slot, rate);
    // A rounding error's worth of violation must not push the last candidate out of its range.
    if (left <= TIE * violation) {
      tableau.edgeOf[variable] = min(near, far);
      return 0;
    }
    if (
      this.curves.edges[near] == tableau.slotValues[slot] &&
      this.curves.edges[far] != this.curves.edges[near]
    )
      this.crossed[this.crossedCount++] = slot;
    tableau.setEdge(slot, far);
    const slope = select(tableau.risesAt, tableau.fallsAt, rate > 0)[slot];
    this.thresholds[slot] = (slope - tableau.slotPrices[slot]) / rate;
    return left;
  }

  /** Applies the price, and moves each variable that crossed segments to its new edge. */
  private finish(line: i32, side: i32, price: f64, entering: i32): i32 {
    const tableau = this.tableau;
    this.price = price;
    tableau.chargeLine(line, side * price);
    for (let index = 0; index < this.crossedCount; index++) {
      const slot = this.crossed[index];
      if (slot != entering)
        tableau.moveSlot(slot, this.curves.edges[tableau.edgeOf[tableau.slotItems[slot]]]);
    }
    return entering;
  }
}

function lesserLane(pair: v128): f64 {
  return min(f64x2.extract_lane(pair, 0), f64x2.extract_lane(pair, 1));
}
