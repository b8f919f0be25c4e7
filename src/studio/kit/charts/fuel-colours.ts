import type { Thermal } from '../../../engine/case';

// Brazil alone has eight fuels, so the series colours are followed by paler ones.
const SERIES = [1, 2, 3, 4, 5, 6].map((number) => `var(--series-${number})`);
const COLOURS = [...SERIES, ...SERIES.map((colour) => `color-mix(in srgb, ${colour} 45%, var(--page))`)];

/** Fuels take their colours in order of first appearance, so that editing a cost changes none. */
export function fuelColours(plants: Pick<Thermal, 'fuel'>[]): (fuel?: string) => string {
  const fuels = [...new Set(plants.map(({ fuel = '' }) => fuel))];
  return (fuel = '') => COLOURS[fuels.indexOf(fuel) % COLOURS.length];
}
