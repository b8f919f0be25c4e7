import type { Case, Series } from '../case/schema';
import { seriesEntries, seriesMax } from '../case/series';
import { median } from '../basics/numbers';
import { dearestOf, operatingPrices, supplyPrices, type Price } from '../case/prices';
import { downRivers, nominalEnergies } from '../case/rivers';

/** How many times the dearest cost in the case a last-resort slack costs. */
const PENALTY_FACTOR = 100;

/** Typical sizes, by which the LPs are scaled. Each is a power of two, so scaling rounds nothing. */
export interface Units {
  power: number;
  cost: number;
  /** Of each hydro. */
  flow: number[];
  storage: number[];
}

/** Prices of the last-resort slacks, for one unit over one stage. */
export interface Penalties {
  /** Unserved load and surplus power. */
  power: number;
  /** Of each hydro, per unit of storage. */
  missingWater: number[];
  /** Of each hydro, per unit of flow short of a minimum outflow that has no price of its own. */
  missingOutflow: number[];
}

const powerOfTwo = (size: number) => (size > 0 ? 2 ** Math.round(Math.log2(size)) : 1);

const valuesOf = (prices: Price[]) => prices.map(({ value }) => value);

export function chooseUnits(theCase: Case): Units {
  const { hoursPerStage = 1, volumePerFlow = 1 } = theCase.horizon;
  const entries = (series: Series = 0) => seriesEntries(series, theCase.horizon);
  const demands = theCase.buses.flatMap(({ demand }) => entries(demand));
  const power = powerOfTwo(median(demands) || median(theCase.thermals.flatMap(({ max }) => entries(max))));
  const flow = nominalEnergies(theCase.hydros ?? []).map((energy) => powerOfTwo(power / energy));
  // A dear deficit must not set the scale, or all the fuel would pass for rounding.
  const fuel = median(theCase.thermals.flatMap(({ cost }) => entries(cost)));
  const price = fuel || median(valuesOf(supplyPrices(theCase))) || median(valuesOf(operatingPrices(theCase)));
  return {
    power,
    cost: powerOfTwo(power * hoursPerStage * (price || 1)),
    flow,
    storage: flow.map((unit) => powerOfTwo(unit * volumePerFlow)),
  };
}

export function choosePenalties(theCase: Case): Penalties {
  const { hydros = [], horizon } = theCase;
  const { hoursPerStage = 1, volumePerFlow = 1 } = horizon;
  const dearest = dearestOf([...supplyPrices(theCase), ...operatingPrices(theCase)]);
  const power = PENALTY_FACTOR * (dearest || 1) * hoursPerStage;
  const energies = nominalEnergies(hydros);
  // Half of what the water is worth as unserved load, so that the outflow gives way first.
  const missingOutflow = energies.map((energy) => (power * energy) / 2);

  // What a unit of flow could save in outflows and targets, from a hydro down.
  const reliefs = downRivers(hydros, (hydro, ...below) => {
    const { minOutflow = 0, finalTarget } = hydros[hydro];
    const outflow = seriesMax(minOutflow) > 0 ? missingOutflow[hydro] : 0;
    return outflow + (finalTarget?.cost ?? 0) * volumePerFlow + Math.max(...below);
  });
  // Twice what the water could save, so that it never pays to make water up.
  const missingWater = energies.map(
    (energy, hydro) => (2 * power * energy + 2 * reliefs[hydro]) / volumePerFlow,
  );
  return { power, missingWater, missingOutflow };
}
