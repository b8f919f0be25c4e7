import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import type { Estimate } from './results';

/** A mean with what a test needs to know about its sample. */
export interface SampleMean extends Estimate {
  standardError: number;
  count: number;
}

/** `exact` says that the values are the whole population, so the mean has no error. */
export function sampleMean(values: Float64Array, weights: Float64Array, exact: boolean): SampleMean {
  const count = values.length;
  const mean = values.reduce((sum, value, path) => sum + weights[path] * value, 0);
  if (exact) return { mean, halfWidth: 0, standardError: 0, count };
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  const standardError = Math.sqrt(squares / (count - 1) / count);
  return { mean, halfWidth: tQuantile(0.975, count - 1) * standardError, standardError, count };
}

export function estimate(values: Float64Array, weights: Float64Array, exact: boolean): Estimate {
  const { mean, halfWidth } = sampleMean(values, weights, exact);
  return { mean, halfWidth };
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

/** Welch's two-sample t-test. */
export function meansDiffer(a: SampleMean, b: SampleMean, significance: number): boolean {
  const [varianceA, varianceB] = [a.standardError ** 2, b.standardError ** 2];
  const variance = varianceA + varianceB;
  const distance = Math.abs(a.mean - b.mean);
  if (variance === 0) return distance > 1e-9 * Math.abs(a.mean);
  const freedom = variance ** 2 / (varianceA ** 2 / (a.count - 1) + varianceB ** 2 / (b.count - 1));
  return distance > tQuantile(1 - significance / 2, freedom) * Math.sqrt(variance);
}

/** For each rising level, the least value with that much weight at or below it. May reorder `values`. */
export function percentiles(values: Float32Array, levels: number[], weights?: Float64Array): number[] {
  const slack = 1e-9;
  if (!weights) {
    values.sort();
    return levels.map((level) => values[Math.ceil(level * values.length - slack) - 1]);
  }
  const order = [...values.keys()].sort((a, b) => values[a] - values[b]);
  let rank = 0;
  let below = weights[order[0]];
  return levels.map((level) => {
    while (below < level - slack && rank + 1 < order.length) below += weights[order[++rank]];
    return values[order[rank]];
  });
}
