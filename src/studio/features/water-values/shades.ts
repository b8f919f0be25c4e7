import { niceStep } from '../../kit/charts/scale';

const SHADES = 10;
/** Keeps the low shades pale, so that dear water stands out. */
const CONTRAST = 1.4;
const PALEST = 0.05;
const LADDER = [1, 2, 5];

/**
 * The values at which the map's shade deepens, rising. Near an empty reservoir water is worth many times
 * its usual value, so where equal steps would leave most of the map blank they go 1, 2, 5, 10 instead.
 */
export function shadeSteps(values: number[]): number[] {
  const positive = values.filter((value) => value > 0).sort((a, b) => a - b);
  if (positive.length === 0) return [];
  const [median, top] = [positive[positive.length >> 1], positive[positive.length - 1]];
  const step = niceStep(top / SHADES);
  const even = Array.from({ length: SHADES }, (_, index) => (index + 1) * step);
  const decade = Math.floor(Math.log10(top));
  const ladder = [-3, -2, -1, 0].flatMap((power) => LADDER.map((rung) => rung * 10 ** (decade + power)));
  return (median >= step ? even : ladder).filter((edge) => edge < top * (1 - 1e-9)).slice(-SHADES);
}

/** How deep a value's shade is, from 0 for worthless water to 1. A value on a step takes the lighter shade. */
export function shadeOf(value: number, steps: number[]): number {
  if (value <= 0) return 0;
  const rank = 1 + steps.filter((edge) => value > edge * (1 + 1e-9)).length;
  return PALEST + (1 - PALEST) * (rank / (steps.length + 1)) ** CONTRAST;
}
