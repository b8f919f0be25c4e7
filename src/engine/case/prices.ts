import { plantPrice } from './carbon';
import { spillTarget } from './rivers';
import type { Case, Hydro, Thermal } from './schema';
import { seriesEntries } from './series';
import type { Problem } from '../basics/message';

/** One of a case's prices, per unit of energy, and the field that it comes from. */
export interface Price {
  value: number;
  path: Problem['path'];
}

/** The middle one of the values above zero. */
export function median(values: number[]): number {
  const positive = values.filter((value) => value > 0).sort((a, b) => a - b);
  return positive[(positive.length - 1) >> 1] ?? 0;
}

/** By hydro: a value that is made of its own and of those of the hydros that get its turbined water and its spill. */
export function downRivers(
  hydros: Hydro[],
  valueOf: (hydro: number, turbinedTo: number, spilledTo: number) => number,
): number[] {
  const indices = new Map<string | undefined, number>(hydros.map(({ id }, hydro) => [id, hydro]));
  const values: number[] = [];
  const at = (hydro?: number): number =>
    hydro === undefined
      ? 0
      : (values[hydro] ??= valueOf(
          hydro,
          at(indices.get(hydros[hydro].downstream)),
          at(indices.get(spillTarget(hydros[hydro]))),
        ));
  return hydros.map((_, hydro) => at(hydro));
}

/** By hydro: the power that a unit of flow yields on its way down through the turbines. */
export const energiesPerFlow = (hydros: Hydro[]) =>
  downRivers(hydros, (hydro, below) => (hydros[hydro].productivity ?? 1) + below);

/** The same by the best route, spill included. Water that yields nothing must still be weighed against power. */
export function nominalEnergies(hydros: Hydro[]): number[] {
  const energies = downRivers(hydros, (hydro, below, spilled) =>
    Math.max((hydros[hydro].productivity ?? 1) + below, spilled),
  );
  const typical = median(energies) || 1;
  return energies.map((energy) => energy || typical);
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
