import { plantOffers } from '../model/markets';
import type { System } from '../model/system';
import type { Breakdown, PlantResult } from '../results/results';
import { sum } from '../results/statistics';
import type { OperationSums } from './operation-tally';

/** A remainder below this share of the cost is rounding. */
const ROUNDING = 1e-7;

/** Turns the sums of all the paths into expected values. `cost` is the policy's, over the reported stages. */
export function buildBreakdown(system: System, chunks: OperationSums[], cost: number): Breakdown {
  const { reportStages, hoursPerStage, discount } = system;
  const stages = [...Array(reportStages).keys()];
  const total = (part: keyof OperationSums) => {
    const totals = new Float64Array(chunks[0][part].length);
    for (const { [part]: values } of chunks)
      for (let at = 0; at < totals.length; at++) totals[at] += values[at];
    return [...totals];
  };
  const row = (values: number[], item: number) =>
    values.slice(item * reportStages, (item + 1) * reportStages);
  const [aboveMinimum, storage, turbined, spilled] = (
    ['generation', 'storage', 'turbined', 'spilled'] as const
  ).map(total);
  const offersByStage = stages.map((stage) => plantOffers(system, stage));

  const plants = system.thermalBuses.map((_, plant): PlantResult => {
    const offers = offersByStage.map((all) => all[plant]);
    const costOf = (powers: number[]) =>
      sum(powers.map((power, stage) => discount ** stage * offers[stage].price * power));
    const generation = row(aboveMinimum, plant).map((power, stage) => power + offers[stage].min);
    const mustRun = offers.map(({ min }) => min);
    const capacity = sum(offers.map(({ max }) => max));
    return {
      generation,
      energy: sum(generation) * hoursPerStage,
      mustRunEnergy: sum(mustRun) * hoursPerStage,
      capacityFactor: capacity > 0 ? sum(generation) / capacity : 0,
      cost: costOf(generation),
      mustRunCost: costOf(mustRun),
    };
  });

  const [bills, demands] = [total('bills'), total('demands')];
  const [deficit, slacks] = total('shortfallCosts');
  const mustRun = sum(plants.map(({ mustRunCost }) => mustRunCost));
  const fuel = sum(plants.map((plant) => plant.cost - plant.mustRunCost));
  const other = cost - mustRun - fuel - deficit - slacks;
  return {
    plants,
    reservoirs: system.reservoirs.map((_, hydro) => ({
      storage: row(storage, hydro),
      release: row(turbined, hydro),
      spill: row(spilled, hydro),
    })),
    buses: bills.map((bill, bus) => ({ bill, price: demands[bus] > 0 ? bill / demands[bus] : 0 })),
    costs: { mustRun, fuel, deficit, slacks, other: Math.abs(other) > ROUNDING * cost ? other : 0 },
  };
}
