import { isSame } from '../../basics/is-same';
import type { Case } from '../../case/schema';
import { followOpenings } from '../../inflow/paths';
import { openingAt } from '../../inflow/sampling';
import { plantOffers } from '../../model/markets';
import { asOperated } from '../../model/network';
import { System } from '../../model/system';
import { sum } from '../../results/statistics';

/** All of a case that has no slope. A field that is not named here stays in, so that an edit of it is one of structure. */
function structureOf(theCase: Case) {
  const system = new System(theCase);
  const { $schema, name, notes, units, carbonPrice, finalValue, renewables, inflows, ...rest } = theCase;
  const { horizon, buses, thermals, lines = [], hydros = [], risk, ...others } = rest;
  const { firstYear, ...timing } = horizon;
  const linesByStage = system.inflows.stages.map((_, stage) => system.lines(stage));
  const leads = plantOffers(system, 0).map(({ lead }) => lead);
  return {
    whole: {
      ...others,
      timing,
      risk: system.risk,
      buses: buses.map(({ id }) => id),
      chances: system.inflows.stages.map(({ openings }) => openings.map(({ probability }) => probability)),
      hydros: system.reservoirs.map(({ bus, downstream, spillTo, coordinate, shortfallPrice }, hydro) => [
        [hydros[hydro].id, bus, downstream, spillTo, coordinate],
        shortfallPrice === undefined,
      ]),
      // A line with a reactance ties angles together for as long as it is in service.
      loops: lines.flatMap(({ id, reactance }, line) =>
        reactance === undefined
          ? []
          : { id, reactances: linesByStage.map((all) => asOperated(all[line]).reactance) },
      ),
    },
    // These may come and go, as limits that rise from zero or fall to it.
    items: new Map<string, unknown>([
      ...thermals.map(({ id, bus }, plant) => [`plant ${id}`, [bus, leads[plant]]] as const),
      ...lines.map(({ id, from, to }) => [`line ${id}`, [from, to]] as const),
    ]),
  };
}

/** Whether an edit changes only numbers in which the cost has a slope. */
export function hasSlopes(from: Case, to: Case): boolean {
  const [before, after] = [from, to].map(structureOf);
  return (
    isSame(before.whole, after.whole) &&
    [...before.items].every(([key, item]) => isSame(item, after.items.get(key) ?? item))
  );
}

/**
 * Slopes are those of the whole horizon's cost. An edit also moves cost across the end of the reported stages, in
 * stored water. This measures the room for that, as the reservoirs' range over those stages' median inflow.
 */
export function carryOverShare(theCase: Case): number {
  const system = new System(theCase);
  const { stages, reportStages, reservoirs, inflows, volumePerFlow } = system;
  if (reportStages === stages) return 0;
  const medians = inflows.stages.slice(0, reportStages).map((stage) => openingAt(stage, 0.5));
  const flows = [...followOpenings(inflows, medians, 1).inflows];
  const inflow = sum(flows.map((flow, at) => flow * system.energyPerFlow(at % reservoirs.length)));
  const ranges = system.limits(reportStages - 1).map(({ minStorage, maxStorage }) => maxStorage - minStorage);
  const room = sum(ranges.map((range, hydro) => (range / volumePerFlow) * system.energyPerFlow(hydro)));
  return room > 0 ? room / Math.max(room, inflow) : 0;
}
