import { niceStep } from '../../kit/charts/scale';

const SHADES = 10;
/** Keeps the low shades pale, so that dear water stands out. */
const CONTRAST = 1.4;
const PALEST = 0.05;
const QUANTILES = [0.05, 0.15, 0.3, 0.5, 0.7, 0.85, 0.95, 0.98, 0.995];

/**
 * The values at which the map's shade deepens, rising. Near an empty reservoir water is worth many times
 * its usual value, so where equal steps would leave most of the map blank they follow its quantiles instead.
 */
export function shadeSteps(values: number[]): number[] {
  const positive = values.filter((value) => value > 0).sort((a, b) => a - b);
  if (positive.length === 0) return [];
  const [median, top] = [positive[positive.length >> 1], positive[positive.length - 1]];
  const step = niceStep(top / SHADES);
  const even = Array.from({ length: SHADES }, (_, index) => (index + 1) * step);
  const ranked = QUANTILES.map((share) =>
    Number(positive[Math.floor(share * positive.length)].toPrecision(2)),
  );
  return [...new Set(median >= step ? even : ranked)].filter((edge) => edge < top * (1 - 1e-9));
}

/** How deep a value's shade is, from 0 for worthless water to 1. A value on a step takes the lighter shade. */
export function shadeOf(value: number, steps: number[]): number {
  if (value <= 0) return 0;
  const rank = 1 + steps.filter((edge) => value > edge * (1 + 1e-9)).length;
  return PALEST + (1 - PALEST) * (rank / (steps.length + 1)) ** CONTRAST;
}

/** Where a chart of these values should end, if a few would flatten the rest. */
export function ceilingOf(values: number[]): number | undefined {
  const sorted = values.toSorted((a, b) => a - b);
  const high = sorted[Math.floor(0.85 * sorted.length)];
  return high > 0 && sorted[sorted.length - 1] > 5 * high ? 2.5 * high : undefined;
}
