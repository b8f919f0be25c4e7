// A policy's results item by item, keyed by id. Part of the public contract.
import {
  discountedYears,
  fuelResults,
  itemEarnings,
  rankByPrice,
  type Breakdown,
  type ItemEarning,
} from '../engine/study';
import type { Case } from '../engine/case';

/** Expected totals over the reported stages. `cost` is discounted as the policy's is; `energy` is not. */
export interface PlantTotals {
  energy: number;
  /** With the price of its carbon. */
  cost: number;
  /** Its output at its bus's spot prices, discounted likewise. */
  revenue: number;
}

/** Discounted totals over the reported stages. */
interface Earning {
  /** For a line, its rent: the flow times the difference in price along it. */
  revenue: number;
  /** The revenue less the cost of fuel and carbon. */
  margin: number;
  /** What one more unit of its power, in every stage, would save the system. */
  worth: number;
}

interface Usage {
  capacityFactor: number;
  /** The parts of the energy and the cost that minimum outputs force. */
  mustRunEnergy: number;
  mustRunCost: number;
}

interface Ranked {
  name: string;
  cost: number;
}

/** Expected values over all the paths. Lists of numbers are by reported stage. */
export interface PolicyBreakdown {
  /** These add up to the policy's cost. `fuel` is what is burnt above the plants' minimum outputs. */
  costs: Record<'mustRun' | 'fuel' | 'carbon' | 'deficit' | 'slacks' | 'other', number>;
  /** These add up to the buses' bills. `unserved` is the demand not met, less any surplus, at spot prices. */
  revenues: Record<'thermals' | 'hydros' | 'renewables' | 'unserved' | 'lines', number>;
  /** By id. Divide by `years` for an even amount a year; it is `null` if the stages have no length in the calendar. */
  earnings: Record<'thermals' | 'hydros' | 'renewables' | 'lines', Record<string, Earning>> & {
    years: number | null;
  };
  plants: Record<string, Usage>;
  /** A plant that names no fuel stands alone, under its id. `generation` is the mean power. */
  fuels: (PlantTotals & Usage & { name: string; generation: number[] })[];
  /** The storage at a stage's end, and the flows through the turbines and past them. */
  reservoirs: Record<string, Record<'storage' | 'release' | 'spill', number[]>>;
  /** `bill`: the demand valued at spot prices, discounted. `price`: the flat price that gives the same bill. */
  buses: Record<string, Record<'bill' | 'price', number>>;
  /** What 10% on each price would cost if nothing were dispatched differently, dearest first. */
  ranking: Record<'plants' | 'fuels', Ranked[]>;
}

const byId = <Result>(items: { id: string }[], read: (index: number) => Result) =>
  Object.fromEntries(items.map(({ id }, index) => [id, read(index)]));

export function plantTotals(
  { thermals }: Case,
  { plants, earnings }: Breakdown,
): Record<string, PlantTotals> {
  return byId(thermals, (plant) => {
    const { energy, cost } = plants[plant];
    return { energy, cost, revenue: earnings?.thermals[plant].revenue ?? 0 };
  });
}

export function policyBreakdown(theCase: Case, breakdown: Breakdown): PolicyBreakdown {
  const ranks = rankByPrice(theCase, breakdown);
  const ranked = ({ name, cost }: Ranked) => ({ name, cost });
  const items = itemEarnings(theCase, breakdown);
  const byKind = <Result>(read: (some: ItemEarning[]) => Result) => {
    const of = (wanted: ItemEarning['kind']) => read(items.filter(({ kind }) => kind === wanted));
    return { thermals: of('thermal'), hydros: of('hydro'), renewables: of('renewable'), lines: of('line') };
  };
  const revenueOf = (some: ItemEarning[]) => some.reduce((sum, { revenue }) => sum + revenue, 0);
  return {
    costs: { carbon: 0, ...breakdown.costs },
    revenues: { ...byKind(revenueOf), unserved: breakdown.earnings?.unserved ?? 0 },
    earnings: {
      years: discountedYears(theCase) ?? null,
      ...byKind((some) => Object.fromEntries(some.map(({ id, kind, ...earning }) => [id, earning]))),
    },
    plants: byId(theCase.thermals, (plant) => {
      const { capacityFactor, mustRunEnergy, mustRunCost } = breakdown.plants[plant];
      return { capacityFactor, mustRunEnergy, mustRunCost };
    }),
    fuels: fuelResults(theCase, breakdown).map(({ group, plants, ...fuel }) => ({
      name: group.name,
      ...fuel,
      revenue: revenueOf(plants.map((plant) => items[plant])),
    })),
    reservoirs: byId(theCase.hydros ?? [], (hydro) => breakdown.reservoirs[hydro]),
    buses: byId(theCase.buses, (bus) => breakdown.buses[bus]),
    ranking: { plants: ranks.plants.map(ranked), fuels: ranks.fuels.map(ranked) },
  };
}
