import { quickselect } from 'simple-statistics';
import { clamp } from '../basics/numbers';
import type { Chance, Estimate } from './results';
import { criticalT } from './student-t';

export const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** A mean with what a test needs to know about its sample. */
export interface SampleMean extends Estimate {
  standardError: number;
  count: number;
}

/** `exact` says that the values are the whole population, so the mean has no error. A sample with unequal weights is taken as unstratified, which errs on the wide side. */
export function sampleMean(values: Float64Array, weights: Float64Array, exact: boolean): SampleMean {
  const count = values.length;
  const mean = values.reduce((sum, value, path) => sum + weights[path] * value, 0);
  if (exact) return { mean, halfWidth: 0, standardError: 0, count };
  const squares = values.reduce((sum, value, path) => sum + (count * weights[path] * (value - mean)) ** 2, 0);
  const standardError = Math.sqrt(squares / (count - 1) / count);
  return { mean, halfWidth: criticalT(0.05, count - 1) * standardError, standardError, count };
}

export function estimate(values: Float64Array, weights: Float64Array, exact: boolean): Estimate {
  const { mean, halfWidth } = sampleMean(values, weights, exact);
  return { mean, halfWidth };
}

/**
 * How likely an event is, from the paths on which it `happened` (1) or not (0). The interval is Wilson's, which stays
 * within 0 and 1 and has a width even if no path had it. Unequal weights count as the plain sample that is as
 * precise, but never as a larger one: the paths that happened to have it may all be light ones.
 */
export function chanceOf(happened: Float64Array, weights: Float64Array, exact: boolean): Chance {
  const { mean, standardError, count } = sampleMean(happened, weights, exact);
  const isMixed = happened.includes(0) && happened.includes(1);
  const probability = isMixed ? Math.min(1, mean) : happened[0];
  if (exact) return { probability, low: probability, high: probability };
  const variance = probability * (1 - probability);
  const spread = 1.96 ** 2 * Math.max(isMixed ? standardError ** 2 / variance : 0, 1 / count);
  const [low, high] = [-1, 1].map((side) =>
    clamp(
      (probability + spread / 2 + side * Math.sqrt(spread * (variance + spread / 4))) / (1 + spread),
      0,
      1,
    ),
  );
  return { probability, low, high };
}

interface PathCosts {
  pathCosts: Float64Array;
  pathWeights: Float64Array;
  exact: boolean;
}

/** `a − b`, path by path. The two must have been simulated on the same paths. */
export function pairedDifference(a: PathCosts, b: PathCosts): Estimate {
  const differences = a.pathCosts.map((cost, path) => cost - b.pathCosts[path]);
  return estimate(differences, a.pathWeights, a.exact);
}

/** Welch's half-width for the difference of two independent means. A mean with no error adds none. */
export function unpairedHalfWidth(a: SampleMean, b: SampleMean, significance = 0.05): number {
  const noisy = [a, b].filter(({ standardError }) => standardError > 0);
  if (noisy.length === 0) return 0;
  const variance = noisy.reduce((sum, { standardError }) => sum + standardError ** 2, 0);
  const spread = noisy.reduce((sum, { standardError, count }) => sum + standardError ** 4 / (count - 1), 0);
  return criticalT(significance, variance ** 2 / spread) * Math.sqrt(variance);
}

/** Welch's two-sample t-test. Exact means differ if they are further apart than rounding. */
export function meansDiffer(a: SampleMean, b: SampleMean, significance: number): boolean {
  return Math.abs(a.mean - b.mean) > Math.max(unpairedHalfWidth(a, b, significance), 1e-9 * Math.abs(a.mean));
}

/** For each rising level, the least value with that much weight at or below it. May reorder `values`. */
export function percentiles(values: Float32Array, levels: number[], weights?: Float64Array): number[] {
  const slack = 1e-9;
  if (!weights) {
    let from = 0;
    return levels.map((level) => {
      const rank = Math.ceil(level * values.length - slack) - 1;
      // Each selection leaves only larger values above its rank. The types ask for a plain array; the code does not.
      quickselect(values as unknown as number[], rank, from);
      from = rank;
      return values[rank];
    });
  }
  const order = [...values.keys()].sort((a, b) => values[a] - values[b]);
  let rank = 0;
  let below = weights[order[0]];
  return levels.map((level) => {
    while (below < level - slack && rank + 1 < order.length) below += weights[order[++rank]];
    return values[order[rank]];
  });
}
