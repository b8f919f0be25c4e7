import { isSame } from '../basics/is-same';
import { plantPrice } from '../case/carbon';
import type { Case } from '../case/schema';
import { futureCostFloors, StateLayout } from '../model/state';
import { System } from '../model/system';
import type { TrainedPolicy } from '../results/policy';
import type { Method } from '../model/method';

/** Inherited cuts kept for each stage, newest first, so that edit after edit doesn't pile them up. */
const MOST_INHERITED = 2000;

/**
 * An earlier policy's cuts that are lower bounds on a case, if there are any. They count as its `iterations`
 * only if the edit changed nothing that training sees.
 */
export function inherit(
  old: TrainedPolicy | undefined,
  theCase: Case,
  method: Method,
): Pick<TrainedPolicy, 'cuts' | 'iterations'> | undefined {
  if (old?.method !== method) return undefined;
  const [before, after] = [new System(old.case), new System(theCase)];
  if (![stateMeaning, physics].every((read) => isSame(read(before, method), read(after, method))))
    return undefined;
  const { least, most } = costRatios(before, after);
  if (least === 1 && most === 1 && isSame(startingPoint(before), startingPoint(after))) return old;
  return least > 0 ? { cuts: rescaleCuts(old, before, after, least), iterations: 0 } : undefined;
}

/** What each coordinate of a cut stands for. */
function stateMeaning(system: System, method: Method) {
  const coordinates = new StateLayout(system, method)
    .coordinates(0)
    .map((coordinate) =>
      coordinate.kind === 'commitment'
        ? { bus: coordinate.commitment.bus, block: coordinate.commitment.block, ahead: coordinate.ahead }
        : { ...coordinate, id: system.source.hydros?.[coordinate.hydro].id },
    );
  return { stages: system.stages, coordinates };
}

/**
 * The whole case, less the fields under whose edits a rule keeps the cuts. A field that is not named here stays
 * in, so that a change to it spoils them. Defaults are filled in where writing one out is a likely edit.
 */
function physics({ source, risk }: System, method: Method) {
  // Labels and the reported stages are not seen by training.
  const {
    name,
    notes,
    units,
    horizon,
    buses,
    thermals,
    hydros = [],
    lines = [],
    renewables = [],
    inflows,
    carbonPrice,
    finalValue = [],
    ...others
  } = source;
  const { reportStages, firstYear, ...trainedHorizon } = horizon;
  return {
    ...others,
    horizon: trainedHorizon,
    risk: risk ?? null,
    renewables,
    finalValue: finalValue.map(({ upTo }) => upTo),
    lines: lines.map(({ cost, ...line }) => line),
    // The starting point is where the cuts are read, not what they say.
    hydros: hydros.map(({ initialStorage, spillCost, shortfallCost, finalTarget, ...hydro }) => ({
      minStorage: 0,
      minOutflow: 0,
      productivity: 1,
      ...hydro,
      finalStorage: finalTarget?.storage ?? 0,
    })),
    inflows: { ...inflows, initial: null },
    // `rescaleCuts` answers for prices. Only a decision-hazard method sees which plants are first-stage, and their notice.
    buses: buses.map(({ deficit = [], ...bus }) => ({
      ...bus,
      deficit: deficit.map(({ cost, ...tier }) => ({ depth: 1, ...tier })),
    })),
    thermals: thermals.map(({ id, fuel, cost, emissions, firstStage = false, leadStages = 1, ...plant }) => ({
      min: 0,
      ...plant,
      lead: firstStage && method !== 'hd' ? leadStages : 0,
    })),
  };
}

function startingPoint({ reservoirs, inflows }: System): number[] {
  return [...reservoirs.map(({ initialStorage }) => initialStorage), ...inflows.initialLags];
}

/** Every price in a stage's cost, the slacks' too. One left out here would be scaled in the cuts without having changed. */
function prices({ source, reservoirs, penalties }: System, stage: number): number[] {
  const { thermals, buses, lines = [], hydros = [], finalValue = [] } = source;
  const tiers = buses.flatMap(({ deficit = [] }) => deficit);
  return [
    penalties.power,
    ...thermals.map((plant) => plantPrice(source, plant, stage)),
    ...[...tiers, ...lines].map(({ cost = 0 }) => cost),
    ...finalValue.map(({ value }) => value),
    ...reservoirs.flatMap(({ spillPrice, shortfallPrice, finalTarget }, hydro) => [
      penalties.missingWater[hydro],
      spillPrice,
      hydros[hydro].minOutflow ? (shortfallPrice ?? penalties.missingOutflow[hydro]) : 0,
      finalTarget?.cost ?? 0,
    ]),
  ];
}

/** The least and greatest factor by which any price changed, in any stage. */
function costRatios(before: System, after: System): { least: number; most: number } {
  let [least, most] = [Infinity, 0];
  for (let stage = 0; stage < after.stages; stage++) {
    const [oldPrices, newPrices] = [prices(before, stage), prices(after, stage)];
    oldPrices.forEach((oldPrice, index) => {
      if (oldPrice === 0 && newPrices[index] === 0) return;
      least = Math.min(least, newPrices[index] / oldPrice);
      most = Math.max(most, newPrices[index] / oldPrice);
    });
  }
  return { least, most };
}

/**
 * The cost above the must-run floor scales with the prices, so if none fell below `factor` times its old
 * value, the new floor plus `factor` times a cut's height above the old floor is a valid cut.
 */
function rescaleCuts(
  { cuts, cutWidth, method }: TrainedPolicy,
  before: System,
  after: System,
  factor: number,
) {
  const [oldFloors, newFloors] = [futureCostFloors(before, method), futureCostFloors(after, method)];
  return cuts.map((stageCuts, problem) => {
    const scaled = Float64Array.from(stageCuts.subarray(-MOST_INHERITED * cutWidth));
    for (let at = 0; at < scaled.length; at++) scaled[at] *= factor;
    for (let at = 0; at < scaled.length; at += cutWidth)
      scaled[at] += newFloors[problem] - factor * oldFloors[problem];
    return scaled;
  });
}
