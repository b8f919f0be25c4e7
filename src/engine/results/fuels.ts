import { groupKey, groupOf, plantGroups, type PlantGroup } from '../case/plant-groups';
import type { Case } from '../case/schema';
import { plantOffers } from '../model/markets';
import { System } from '../model/system';
import { withoutCarbon } from './carbon';
import type { Breakdown, PlantResult } from './results';
import { sum } from './statistics';

export interface FuelResult extends PlantResult {
  group: PlantGroup;
  /** Its plants' places in the case. */
  plants: number[];
}

/** The plants' results added up by fuel, in order of first appearance. A plant that names none stands alone. */
export function fuelResults(theCase: Case, breakdown: Breakdown): FuelResult[] {
  const system = new System(theCase);
  const offersByStage = Array.from({ length: system.reportStages }, (_, stage) => plantOffers(system, stage));
  const groups = new Map(
    plantGroups(theCase).map((group) => [groupKey(group), { group, plants: [] as number[] }]),
  );
  theCase.thermals.forEach((plant, index) => groups.get(groupKey(groupOf(plant)))?.plants.push(index));
  return [...groups.values()].map(({ group, plants }) => {
    const total = (read: (result: PlantResult) => number) =>
      sum(plants.map((plant) => read(breakdown.plants[plant])));
    const generation = offersByStage.map((_, stage) => total((result) => result.generation[stage]));
    const capacity = sum(offersByStage.flatMap((offers) => plants.map((plant) => offers[plant].max)));
    return {
      group,
      plants,
      generation,
      energy: total(({ energy }) => energy),
      mustRunEnergy: total(({ mustRunEnergy }) => mustRunEnergy),
      capacityFactor: capacity > 0 ? sum(generation) / capacity : 0,
      cost: total(({ cost }) => cost),
      mustRunCost: total(({ mustRunCost }) => mustRunCost),
    };
  });
}

/** What a rise in one plant's or one fuel's price would add to the cost. */
export interface PriceExposure {
  /** The plant's id, or the fuel's name. */
  name: string;
  /** If nothing were dispatched differently, so a little more than the best response would cost. */
  cost: number;
  /** The part that falls on must-run output, which no dispatch avoids. */
  mustRunCost: number;
}

/** Plants and fuels by what `rise` on their price would cost, dearest first, from one run. */
export function rankByPrice(
  theCase: Case,
  withCarbon: Breakdown,
  rise = 0.1,
): Record<'plants' | 'fuels', PriceExposure[]> {
  const breakdown = withoutCarbon(theCase, withCarbon);
  const rank = (results: (PlantResult & { name: string })[]) =>
    results
      .map(({ name, cost, mustRunCost }) => ({ name, cost: rise * cost, mustRunCost: rise * mustRunCost }))
      .sort((a, b) => b.cost - a.cost);
  return {
    plants: rank(theCase.thermals.map(({ id }, plant) => ({ ...breakdown.plants[plant], name: id }))),
    fuels: rank(fuelResults(theCase, breakdown).map((fuel) => ({ ...fuel, name: fuel.group.name }))),
  };
}
