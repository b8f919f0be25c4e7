import { plantPrice } from './carbon';
import { nominalEnergies } from './rivers';
import type { Case, Thermal } from './schema';
import { seriesEntries } from './series';
import type { Problem } from '../basics/message';

/** One of a case's prices, per unit of energy, and the field that it comes from. */
export interface Price {
  value: number;
  path: Problem['path'];
}

/** Of the thermal plants, their carbon included, and of the deficit tiers. */
export function supplyPrices(theCase: Case): Price[] {
  const { thermals, buses, horizon, carbonPrice = 0 } = theCase;
  const at = (values: number[], ...path: Price['path']) => values.map((value) => ({ value, path }));
  const pricesOf = (plant: Thermal) =>
    carbonPrice !== 0 && plant.emissions
      ? [...new Set(Array.from({ length: horizon.stages }, (_, stage) => plantPrice(theCase, plant, stage)))]
      : seriesEntries(plant.cost, horizon);
  return [
    ...thermals.flatMap((plant, index) => at(pricesOf(plant), 'thermals', index, 'cost')),
    ...buses.flatMap(({ deficit = [] }, bus) =>
      deficit.flatMap(({ cost }, tier) => at([cost], 'buses', bus, 'deficit', tier, 'cost')),
    ),
  ];
}

/** Of the lines and the water. A price on water is divided by the energy that it would take to avoid it. */
export function operatingPrices({ horizon, lines = [], hydros = [], finalValue = [] }: Case): Price[] {
  const { hoursPerStage = 1, volumePerFlow = 1 } = horizon;
  const energies = nominalEnergies(hydros);
  return [
    ...lines.map(({ cost = 0 }, line) => ({ value: cost, path: ['lines', line, 'cost'] })),
    ...hydros.flatMap(({ productivity = 1, spillCost = 0, shortfallCost = 0, finalTarget }, hydro) => [
      { value: spillCost / (productivity || energies[hydro]), path: ['hydros', hydro, 'spillCost'] },
      { value: shortfallCost / energies[hydro], path: ['hydros', hydro, 'shortfallCost'] },
      {
        value: ((finalTarget?.cost ?? 0) * volumePerFlow) / hoursPerStage / energies[hydro],
        path: ['hydros', hydro, 'finalTarget', 'cost'],
      },
    ]),
    ...finalValue.map(({ value }, tier) => ({ value, path: ['finalValue', tier, 'value'] })),
  ].filter(({ value }) => value > 0);
}

/** Zero if there are none. */
export const dearestOf = (prices: Price[]) => prices.reduce((top, { value }) => Math.max(top, value), 0);
