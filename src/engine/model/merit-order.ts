import { linearCurve, type CostCurve } from '../lp/cost-curve';

/** Power on offer at one bus in one load block, from a thermal plant or a deficit tier. */
export interface Offer {
  kind: 'firstStageThermal' | 'secondStageThermal' | 'deficit';
  /** The plant's index in the case; -1 for a deficit tier. */
  thermal: number;
  /** The stages of notice that it needs: 0 if it can wait for the inflow. */
  lead: number;
  /** Cost of one unit of power over the whole block. */
  price: number;
  min: number;
  max: number;
}

/** How a level of supply divides among the kinds of offer, and what it costs. */
export type Shares = Record<Offer['kind'] | 'cost' | 'deficitCost', number>;

export const noShares = (): Shares => ({
  firstStageThermal: 0,
  secondStageThermal: 0,
  deficit: 0,
  cost: 0,
  deficitCost: 0,
});

/** An output this close to the end of an offer is rounding, and must not be booked at the next one's price. */
const DUST = 1e-11;

/** Offers from cheapest to dearest. Given their total output, this order is the cheapest way to share it. */
export class MeritOrder {
  readonly offers: Offer[];
  /** The shares with every offer at its minimum. */
  readonly mustRun = noShares();
  readonly min: number;
  readonly max: number;

  constructor(offers: Offer[]) {
    // At equal prices a plant that can wait for the inflow goes first, and deficit last.
    const rank = { secondStageThermal: 0, firstStageThermal: 1, deficit: 2 };
    this.offers = offers.toSorted((a, b) => a.price - b.price || rank[a.kind] - rank[b.kind]);
    for (const { kind, min, price } of this.offers) {
      this.mustRun[kind] += min;
      this.mustRun.cost += min * price;
    }
    this.min = this.mustRun.firstStageThermal + this.mustRun.secondStageThermal;
    this.max = this.offers.reduce((sum, { min, max }) => sum + (max - min), this.min);
  }

  /** The cost of the total output. With a `penalty`, it may also go below `min` and above `max` at that price. */
  curve(penalty?: number): CostCurve {
    const curve: CostCurve = { edges: [], slopes: [], intercepts: [] };
    let level = this.min;
    let cost = this.mustRun.cost;
    const addSegment = (from: number, slope: number) => {
      curve.edges.push(from);
      curve.slopes.push(slope);
      curve.intercepts.push(cost - slope * level);
    };
    if (penalty !== undefined) addSegment(-Infinity, -penalty);
    for (const { price, min, max } of this.offers) {
      if (max === min) continue;
      if (curve.slopes.at(-1) !== price) addSegment(level, price);
      level += max - min;
      cost += price * (max - min);
    }
    if (penalty !== undefined) addSegment(level, penalty);
    curve.edges.push(penalty === undefined ? level : Infinity);
    return curve.slopes.length > 0 ? curve : { ...linearCurve(level, level), intercepts: [cost] };
  }

  /** Adds the shares of a total output to `shares`. Whatever lies beyond `min` and `max` is left out. */
  addShares(level: number, shares: Shares): void {
    const { mustRun, offers } = this;
    shares.firstStageThermal += mustRun.firstStageThermal;
    shares.secondStageThermal += mustRun.secondStageThermal;
    shares.cost += mustRun.cost;
    let left = level - this.min;
    const dust = DUST * Math.abs(level);
    for (let index = 0; left > dust && index < offers.length; index++) {
      const { kind, price, min, max } = offers[index];
      const amount = Math.min(left, max - min);
      if (kind === 'firstStageThermal') shares.firstStageThermal += amount;
      else if (kind === 'secondStageThermal') shares.secondStageThermal += amount;
      else {
        shares.deficit += amount;
        shares.deficitCost += amount * price;
      }
      shares.cost += amount * price;
      left -= amount;
    }
  }

  /** The part of a total output that comes from the plants with one lead time. */
  outputWithLead(level: number, wanted: number): number {
    let left = Math.max(0, level - this.min);
    let output = 0;
    for (const { lead, min, max } of this.offers) {
      const amount = Math.min(left, max - min);
      if (lead === wanted) output += min + amount;
      left -= amount;
    }
    return output;
  }

  /** Each offer's output, in the order of `offers`. */
  outputs(level: number): number[] {
    let left = Math.max(0, level - this.min);
    return this.offers.map(({ min, max }) => {
      const amount = Math.min(left, max - min);
      left -= amount;
      return min + amount;
    });
  }
}
