import type { Case, Hydro, Series } from './schema';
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

/** By hydro: the power that a unit of flow yields on its way down the cascade. */
export function energiesPerFlow(hydros: Hydro[]): number[] {
  const byId = new Map(hydros.map((hydro) => [hydro.id, hydro]));
  const energyOf = ({ productivity = 1, downstream }: Hydro): number => {
    const below = downstream === undefined ? undefined : byId.get(downstream);
    return productivity + (below ? energyOf(below) : 0);
  };
  return hydros.map(energyOf);
}

/** The same, where water that yields nothing must still be weighed against power. */
export function nominalEnergies(hydros: Hydro[]): number[] {
  const energies = energiesPerFlow(hydros);
  const typical = median(energies) || 1;
  return energies.map((energy) => energy || typical);
}

/** Of the thermal plants and the deficit tiers. */
export function supplyPrices({ thermals, buses }: Case): Price[] {
  const at = (cost: Series, ...path: Price['path']) => seriesEntries(cost).map((value) => ({ value, path }));
  return [
    ...thermals.flatMap(({ cost }, plant) => at(cost, 'thermals', plant, 'cost')),
    ...buses.flatMap(({ deficit = [] }, bus) =>
      deficit.flatMap(({ cost }, tier) => at(cost, 'buses', bus, 'deficit', tier, 'cost')),
    ),
  ];
}

/** Of the lines and the water. A price on water is divided by the energy that it would take to avoid it. */
export function operatingPrices({ horizon, lines = [], hydros = [] }: Case): Price[] {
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
  ].filter(({ value }) => value > 0);
}
