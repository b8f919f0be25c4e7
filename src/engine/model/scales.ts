import type { Case, Series } from '../case/schema';
import { seriesEntries } from '../case/series';
import { hasWidePrices } from './price-spread';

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
}

const entries = (series: Series = 0) => seriesEntries(series);
const largest = (values: number[]) => values.reduce((top, value) => Math.max(top, value), 0);
const powerOfTwo = (size: number) => (size > 0 ? 2 ** Math.round(Math.log2(size)) : 1);

function median(values: number[]): number {
  const positive = values.filter((value) => value > 0).sort((a, b) => a - b);
  return positive[(positive.length - 1) >> 1] ?? 0;
}

function allCosts({ thermals, buses }: Case): number[] {
  const tiers = buses.flatMap(({ deficit = [] }) => deficit);
  return [...thermals, ...tiers].flatMap(({ cost }) => entries(cost));
}

export function chooseUnits(theCase: Case, energyPerFlow: number[]): Units {
  const { hoursPerStage = 1, volumePerFlow = 1 } = theCase.horizon;
  const demands = theCase.buses.flatMap(({ demand }) => entries(demand));
  const power = powerOfTwo(median(demands) || median(theCase.thermals.flatMap(({ max }) => entries(max))));
  const flow = energyPerFlow.map((energy) => powerOfTwo(power / (energy || median(energyPerFlow) || 1)));
  // A dear deficit must not set the scale, or all the fuel would pass for rounding.
  const fuel = hasWidePrices(theCase) ? median(theCase.thermals.flatMap(({ cost }) => entries(cost))) : 0;
  return {
    power,
    cost: powerOfTwo(power * hoursPerStage * (fuel || median(allCosts(theCase)) || 1)),
    flow,
    storage: flow.map((unit) => powerOfTwo(unit * volumePerFlow)),
  };
}

export function choosePenalties(theCase: Case, energyPerFlow: number[]): Penalties {
  const { hoursPerStage = 1, volumePerFlow = 1 } = theCase.horizon;
  const power = PENALTY_FACTOR * (largest(allCosts(theCase)) || 1) * hoursPerStage;
  // Twice what the water could save as unserved load, so that it never pays to make water up.
  const missingWater = energyPerFlow.map(
    (energy) => (2 * power * (energy || median(energyPerFlow) || 1)) / volumePerFlow,
  );
  return { power, missingWater };
}
