// A policy's results item by item, keyed by id. Part of the public contract.
import { fuelResults, rankByPrice, type Breakdown } from '../engine/study';
import type { Case } from '../engine/case';

/** Expected totals over the reported stages. `cost` is discounted as the policy's is; `energy` is not. */
export interface PlantTotals {
  energy: number;
  cost: number;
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
  costs: Record<'mustRun' | 'fuel' | 'deficit' | 'slacks' | 'other', number>;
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

export function plantTotals({ thermals }: Case, { plants }: Breakdown): Record<string, PlantTotals> {
  return byId(thermals, (plant) => ({ energy: plants[plant].energy, cost: plants[plant].cost }));
}

export function policyBreakdown(theCase: Case, breakdown: Breakdown): PolicyBreakdown {
  const { plants, fuels } = rankByPrice(theCase, breakdown);
  const ranked = ({ name, cost }: Ranked) => ({ name, cost });
  return {
    costs: breakdown.costs,
    plants: byId(theCase.thermals, (plant) => {
      const { capacityFactor, mustRunEnergy, mustRunCost } = breakdown.plants[plant];
      return { capacityFactor, mustRunEnergy, mustRunCost };
    }),
    fuels: fuelResults(theCase, breakdown).map(({ group, plants: _, ...fuel }) => ({
      name: group.name,
      ...fuel,
    })),
    reservoirs: byId(theCase.hydros ?? [], (hydro) => breakdown.reservoirs[hydro]),
    buses: byId(theCase.buses, (bus) => breakdown.buses[bus]),
    ranking: { plants: plants.map(ranked), fuels: fuels.map(ranked) },
  };
}
