import type { Case } from '../case/schema';
import { seasonOf } from '../case/series';
import type { Estimate, Simulation } from './results';
import { estimate, pairedDifference, sampleMean, unpairedHalfWidth } from './statistics';

export type PathCosts = Pick<Simulation, 'pathCosts' | 'pathWeights' | 'exact'>;

/** One measure in two runs. */
export interface Difference {
  before: Estimate;
  after: Estimate;
  /** `after − before`. */
  change: Estimate;
}

export interface CostDifference extends Difference {
  /** `exact`: two whole trees. `paired`: path by path. `unpaired`: the runs drew different paths. */
  basis: 'exact' | 'paired' | 'unpaired';
  /** The paths behind `after`, and behind `before` too when they are paired. */
  paths: number;
}

const meanOf = ({ pathCosts, pathWeights, exact }: PathCosts) => estimate(pathCosts, pathWeights, exact);

/**
 * A sampled path depends on the seed and its number alone, so two samples of one seed share all the paths
 * of the shorter. Only those are used: the two means then differ by exactly the change.
 */
export function costDifference(before: PathCosts, after: PathCosts, sameSeed: boolean): CostDifference {
  const paths = Math.min(before.pathCosts.length, after.pathCosts.length);
  const [from, to] = [before, after].map((sample) => firstPaths(sample, paths));
  // A sample that favours droughts shares no paths with a plain one.
  const drawnAlike = from.pathWeights.every(
    (weight, path) => Math.abs(weight / to.pathWeights[path] - 1) < 1e-9,
  );
  if (sameSeed && drawnAlike && !before.exact && !after.exact) {
    const change = pairedDifference(to, from);
    return { basis: 'paired', paths, before: meanOf(from), after: meanOf(to), change };
  }
  return {
    basis: before.exact && after.exact ? 'exact' : 'unpaired',
    paths: after.pathCosts.length,
    before: meanOf(before),
    after: meanOf(after),
    change: unpairedDifference(after, before),
  };
}

/** `a − b` on each path, for two policies of one run: the gap, say. */
export function pathDifferences(a: PathCosts, { pathCosts, pathWeights, exact }: PathCosts): PathCosts {
  return { pathCosts: a.pathCosts.map((cost, path) => cost - pathCosts[path]), pathWeights, exact };
}

function firstPaths({ pathCosts, pathWeights: all }: PathCosts, count: number): PathCosts {
  const share = all.subarray(0, count).reduce((sum, weight) => sum + weight, 0);
  const pathWeights = all.slice(0, count).map((weight) => weight / share);
  return { pathCosts: pathCosts.subarray(0, count), pathWeights, exact: false };
}

function unpairedDifference(after: PathCosts, before: PathCosts): Estimate {
  const [a, b] = [after, before].map((one) => sampleMean(one.pathCosts, one.pathWeights, one.exact));
  return { mean: a.mean - b.mean, halfWidth: unpairedHalfWidth(a, b) };
}

/** Whether two cases' costs are in one currency and cover the same stages, so that they can be subtracted. */
export function coverSamePeriod(a: Case, b: Case): boolean {
  const [first, second] = [a, b].map(({ horizon, units }) => [
    horizon.reportStages ?? horizon.stages,
    seasonOf(horizon, 0),
    units?.money,
  ]);
  return first.every((value, index) => value === second[index]);
}
