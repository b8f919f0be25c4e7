import { plantPrice } from '../case/carbon';
import type { Case, Series } from '../case/schema';
import { MeritOrder, type Offer } from './merit-order';

/** What the markets read of a `System`. */
interface Grid {
  source: Case;
  hoursPerStage: number;
  thermalBuses: number[];
  uncertain: { buses: Set<string> };
  valueAt(series: Series, stage: number): number;
  busIndex(id: string): number;
}

/** A part of a stage with its own demands and prices. A case that names none has one. */
export interface LoadBlock {
  /** Of the stage's hours. */
  share: number;
  /** By bus. */
  markets: Market[];
}

/** A bus in one load block. Its demand and renewable power are before the opening's factors. */
export class Market {
  /** `available` has the `blockFactor` in it. */
  readonly renewables: Record<'renewable' | 'available' | 'blockFactor', number>[] = [];
  private readonly orders = new Map<number, MeritOrder>();

  constructor(
    readonly demand: number,
    readonly offers: Offer[],
    /** Where demand is uncertain, the deficit tiers grow with it, so they can't be among the offers. */
    readonly uncertainTiers: { price: number; depth: number }[],
  ) {}

  /** Every plant and deficit tier. */
  get all(): MeritOrder {
    return this.upToLead(Infinity);
  }

  /** Those that wait for the inflow. */
  get flexible(): MeritOrder {
    return this.upToLead(0);
  }

  upToLead(most: number): MeritOrder {
    const order = this.orders.get(most) ?? new MeritOrder(this.offers.filter(({ lead }) => lead <= most));
    this.orders.set(most, order);
    return order;
  }
}

/** Each thermal plant's offer for a share of a stage, in the case's order. */
export function plantOffers(system: Grid, stage: number, share = 1): Offer[] {
  return system.source.thermals.map((plant, thermal) => ({
    kind: plant.firstStage ? 'firstStageThermal' : 'secondStageThermal',
    thermal,
    lead: plant.firstStage ? (plant.leadStages ?? 1) : 0,
    price: plantPrice(system.source, plant, stage) * system.hoursPerStage * share,
    min: system.valueAt(plant.min ?? 0, stage),
    max: system.valueAt(plant.max, stage),
  }));
}

export function buildBlocks(system: Grid, stage: number): LoadBlock[] {
  const stated = system.source.horizon.blocks?.map(({ share }) => system.valueAt(share, stage)) ?? [1];
  // Stated shares may be rounded.
  const total = stated.reduce((sum, share) => sum + share);
  return stated
    .map((share) => share / total)
    .map((share, block) => ({ share, markets: buildMarkets(system, stage, block, share) }));
}

function buildMarkets(system: Grid, stage: number, block: number, share: number): Market[] {
  const { buses, renewables = [] } = system.source;
  const inBlock = (power: Series, factors?: Series[]) =>
    system.valueAt(power, stage) * system.valueAt(factors?.[block] ?? 1, stage);
  const plants = buses.map((): Offer[] => []);
  for (const offer of plantOffers(system, stage, share))
    plants[system.thermalBuses[offer.thermal]].push(offer);

  const markets = buses.map(({ id, demand: series = 0, blockFactors, deficit = [] }, bus) => {
    const demand = inBlock(series, blockFactors);
    const tiers = deficit.map(({ cost, depth = 1 }) => ({
      price: cost * system.hoursPerStage * share,
      depth,
    }));
    if (system.uncertain.buses.has(id)) return new Market(demand, plants[bus], tiers);
    const offers = tiers.map(({ price, depth }): Offer => {
      return { kind: 'deficit', thermal: -1, lead: 0, price, min: 0, max: depth * demand };
    });
    return new Market(demand, [...plants[bus], ...offers], []);
  });
  renewables.forEach(({ bus, available, blockFactors }, renewable) => {
    markets[system.busIndex(bus)].renewables.push({
      renewable,
      available: inBlock(available, blockFactors),
      blockFactor: inBlock(1, blockFactors),
    });
  });
  return markets;
}

/** First-stage plants whose total output in one load block is fixed as one number. */
export interface Commitment {
  bus: number;
  block: number;
  /** It is fixed knowing the openings up to this many stages before the one in which the plants run. */
  lead: number;
  /** The place in `System.commitments` of the commitment that holds its plants. */
  group: number;
  plants: MeritOrder;
}

/** One commitment for each load block, bus and lead time that has first-stage plants (6-1). */
export function groupCommitments(blocks: LoadBlock[]): Commitment[] {
  return blocks
    .flatMap(({ markets }, block) =>
      markets.flatMap(({ offers }, bus) =>
        [...new Set(offers.map(({ lead }) => lead))]
          .filter((lead) => lead > 0)
          .sort((a, b) => a - b)
          .map((lead) => ({
            bus,
            block,
            lead,
            plants: new MeritOrder(offers.filter((one) => one.lead === lead)),
          })),
      ),
    )
    .map((commitment, group) => ({ ...commitment, group }));
}
