import type { Case } from '../case/schema';
import { followOpenings } from '../inflow/paths';
import { openingAt, STREAMS, uniform } from '../inflow/sampling';
import { slackCost, thermalOutputs, type Dispatch } from '../model/dispatch';
import { plantOffers } from '../model/markets';
import { System } from '../model/system';
import type { PolicyName } from '../results/results';
import type { Operator } from './operator';
import { simulate } from './simulate';
import { riskWeightedOpenings } from './risk-paths';

export interface SlopeJob {
  policy: PolicyName;
  /** The edit to value. Every job of a run names the same one. */
  edit: [from: Case, to: Case];
  first: number;
  count: number;
}

/** What an edit would cost on each path, discounted, if the run's outputs and marginal values held. */
export interface PathSlopes {
  /** Over the reported stages: the outputs at the new prices, and the new demand and water at their values. */
  prices: Float64Array;
  quantities: Float64Array;
  /** The sizes of the terms of `quantities` added up, whatever their signs. */
  quantityStake: Float64Array;
  /** The same for the part of `prices` that falls on deficits and slacks. */
  shortfallStake: Float64Array;
  /** Prices and quantities together, in the stages after the reported ones. */
  beyond: Float64Array;
}

/** One stage's part of `PathSlopes`, in its own money. */
type Terms = Record<(typeof REPORTED)[number], number>;
const REPORTED = ['prices', 'quantities', 'quantityStake', 'shortfallStake'] as const;

export function createSlopes(create: (part: keyof PathSlopes) => Float64Array): PathSlopes {
  const parts = [...REPORTED, 'beyond'] as const;
  return Object.fromEntries(parts.map((part) => [part, create(part)])) as Record<
    keyof PathSlopes,
    Float64Array
  >;
}

/** A spot price this near a deficit tier's is the tier's own. */
const SAME_PRICE = 1e-6;

/** Values one edit along the paths of one case's policies. */
export class EditValuer {
  private readonly from: System;
  private readonly to: System;
  /** Each bus's deficit tiers, cheapest first. */
  private readonly tiers: Record<'cost' | 'depth' | 'rise', number>[][];
  private readonly stages: ReturnType<EditValuer['describeStage']>[] = [];

  constructor(
    private readonly system: System,
    [from, to]: SlopeJob['edit'],
  ) {
    this.from = new System(from);
    this.to = new System(to);
    this.tiers = system.source.buses.map(({ deficit = [] }, bus) => {
      const costOf = ({ buses }: Case, tier: number) => buses[bus].deficit?.[tier].cost ?? 0;
      return deficit
        .map(({ cost, depth = 1 }, tier) => ({ cost, depth, rise: costOf(to, tier) - costOf(from, tier) }))
        .sort((a, b) => a.cost - b.cost);
    });
  }

  /** Under risk aversion the paths are drawn by their risk weights, so the slopes are the risk-adjusted cost's. */
  slopes(operator: Operator, seed: number, { first, count }: SlopeJob): PathSlopes {
    const { system } = this;
    const draws = Array.from({ length: count }, (_, path) =>
      system.inflows.stages.map((_, stage) => uniform(seed, STREAMS.simulation, first + path, stage)),
    );
    const openings = system.risk
      ? riskWeightedOpenings(operator, draws)
      : draws.map((path) => path.map((draw, stage) => openingAt(system.inflows.stages[stage], draw)));
    const [paths, before, after] = [system, this.from, this.to].map(({ inflows }) =>
      openings.map((path) => followOpenings(inflows, path, 1)),
    );
    const slopes = createSlopes(() => new Float64Array(count));
    const hydros = system.reservoirs.length;

    simulate(operator, paths, (path, stage, dispatch) => {
      const terms = this.valueMarkets(stage, dispatch, openings[path][stage]);
      for (let hydro = 0, at = stage * hydros; hydro < hydros; hydro++, at++) {
        const water = system.volumePerFlow * (after[path].inflows[at] - before[path].inflows[at]);
        addQuantity(terms, -dispatch.waterValue[hydro] * water);
      }
      const discount = system.discount ** stage;
      if (stage >= system.reportStages) slopes.beyond[path] += discount * (terms.prices + terms.quantities);
      else for (const part of REPORTED) slopes[part][path] += discount * terms[part];
    });
    return slopes;
  }

  private valueMarkets(stage: number, dispatch: Dispatch, opening: number): Terms {
    const { system } = this;
    const { plants, blocks } = (this.stages[stage] ??= this.describeStage(stage));
    const { demandFactors } = system.inflows.stages[stage].openings[opening];
    const terms = { prices: 0, quantities: 0, quantityStake: 0, shortfallStake: 0 };
    const outputs = plants.length > 0 ? thermalOutputs(system, stage, dispatch) : [];
    for (const { thermal, rise } of plants) terms.prices += rise * outputs[thermal];
    addShortfall(terms, slackCost(this.to, dispatch) - slackCost(this.from, dispatch));

    this.tiers.forEach((tiers, bus) => {
      blocks.forEach(({ hours, growths }, block) => {
        const spot = dispatch.blockPrices[block * system.busCount + bus];
        // A tier is a share of the demand, so more demand also lets more be cut below the spot price.
        const price = tiers.reduce((left, { cost, depth }) => left - depth * Math.max(0, spot - cost), spot);
        addQuantity(terms, price * hours * growths[bus] * demandFactors[bus]);
      });
      let unshared = dispatch.deficit[bus] * system.hoursPerStage;
      for (const { cost, depth, rise } of unshared > 0 ? tiers : []) {
        const room = blocks.reduce((total, { hours }, block) => {
          const at = block * system.busCount + bus;
          const isCalled = dispatch.blockPrices[at] >= cost * (1 - SAME_PRICE);
          return total + (isCalled ? hours * depth * dispatch.blockDemands[at] : 0);
        }, 0);
        addShortfall(terms, rise * Math.min(unshared, room));
        unshared -= Math.min(unshared, room);
      }
    });
    return terms;
  }

  private describeStage(stage: number) {
    const { from, to } = this;
    const newOffers = plantOffers(to, stage);
    const plants = plantOffers(from, stage)
      .map(({ thermal, price }) => ({ thermal, rise: newOffers[thermal].price - price }))
      .filter(({ rise }) => rise !== 0);
    const blocks = from.blocks(stage).map(({ share, markets }, block) => ({
      hours: share * from.hoursPerStage,
      growths: markets.map(({ demand }, bus) => to.blocks(stage)[block].markets[bus].demand - demand),
    }));
    return { plants, blocks };
  }
}

function addQuantity(terms: Terms, amount: number): void {
  terms.quantities += amount;
  terms.quantityStake += Math.abs(amount);
}

function addShortfall(terms: Terms, amount: number): void {
  terms.prices += amount;
  terms.shortfallStake += Math.abs(amount);
}
