import { plantOffers } from '../model/markets';
import type { System } from '../model/system';
import { carbonOf } from '../results/carbon';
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

  const rows = (part: keyof OperationSums) => {
    const values = total(part);
    return Array.from({ length: values.length / reportStages }, (_, item) => row(values, item));
  };
  const earningsOf = (revenues: number[], worths: keyof OperationSums) =>
    total(worths).map((worth, item) => ({ revenue: revenues[item], worth }));
  const negated = (byItem: number[][]) => byItem.map((values) => values.map((value) => -value));
  const [bills, farms, demands] = [rows('bills'), rows('renewableRevenues'), total('demands')];
  const [deficit, slacks, unserved] = total('shortfalls');
  const carbonParts = plants.map((plant, index) => carbonOf(system.source, index, plant));
  const carbon = sum(carbonParts.map((part) => part.cost));
  const mustRun = sum(plants.map(({ mustRunCost }, plant) => mustRunCost - carbonParts[plant].mustRunCost));
  const fuel = sum(
    plants.map(
      (plant, at) => plant.cost - plant.mustRunCost - (carbonParts[at].cost - carbonParts[at].mustRunCost),
    ),
  );
  const other = cost - mustRun - fuel - carbon - deficit - slacks;
  return {
    plants,
    reservoirs: system.reservoirs.map((_, hydro) => ({
      storage: row(storage, hydro),
      release: row(turbined, hydro),
      spill: row(spilled, hydro),
    })),
    buses: bills.map(sum).map((bill, bus) => ({ bill, price: demands[bus] > 0 ? bill / demands[bus] : 0 })),
    costs: { mustRun, fuel, carbon, deficit, slacks, other: Math.abs(other) > ROUNDING * cost ? other : 0 },
    earnings: {
      thermals: earningsOf(total('thermalRevenues'), 'thermalWorths'),
      hydros: earningsOf(total('hydroRevenues'), 'hydroWorths'),
      renewables: earningsOf(farms.map(sum), 'renewableWorths'),
      lines: earningsOf(total('rents'), 'lineWorths'),
      unserved,
    },
    exposure: {
      demands: bills,
      renewables: negated(farms),
      inflows: negated(rows('inflowValues')),
      startingStorages: total('startingValues').map((value) => -value),
    },
  };
}
