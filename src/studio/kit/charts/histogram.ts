import { extent, niceStep } from './scale';

/** The dearest paths share the last bin, so that a few of them don't squeeze all the others into one. */
const TAIL_SHARE = 0.05;

export interface Sample {
  values: ArrayLike<number>;
  /** The probability of each value. */
  weights: ArrayLike<number>;
}

export interface Histogram {
  start: number;
  width: number;
  /** By sample and bin. */
  shares: number[][];
  /** Whether the last bin also holds everything beyond it. */
  openEnded: boolean;
}

function tailStart({ values, weights }: Sample): number {
  const dearestFirst = Array.from(values, (_, index) => index).sort((a, b) => values[b] - values[a]);
  let share = 0;
  return values[dearestFirst.find((index) => (share += weights[index]) > TAIL_SHARE) ?? 0];
}

/** Counts all the samples in the same round bins, about `most` at the most. */
export function histogram(samples: Sample[], most: number): Histogram {
  const [low, high] = extent(samples.flatMap(({ values }) => Array.from(values)));
  const [, top] = extent(samples.map(tailStart));
  const size = Math.abs(top) || 1;
  const width = niceStep((top - low > 1e-9 * size ? top - low : size) / most);
  // The nudge keeps 399.9999999 with 400.
  const first = Math.floor(low / width + 1e-6);
  const binOf = (value: number) => Math.floor(value / width + 1e-6) - first;
  const last = Math.min(binOf(high), binOf(top) + 1);
  const shares = samples.map(({ values, weights }) => {
    const bins = new Array<number>(last + 1).fill(0);
    for (let index = 0; index < values.length; index++)
      bins[Math.min(binOf(values[index]), last)] += weights[index];
    return bins;
  });
  return { start: first * width, width, shares, openEnded: binOf(high) > last };
}
