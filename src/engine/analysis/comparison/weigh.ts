import { costDifference, pathDifferences, type PathCosts } from '../../results/cost-difference';
import { trainingError } from '../../results/figures';
import type { PolicyName, StudyResult } from '../../results/results';
import { estimate, sum } from '../../results/statistics';
import { byMeasure, costChange, policiesOf, type Basis, type CostChanges } from './measures';

/** A difference below this share of the costs is the solver's rounding. */
const ROUNDING = 1e-9;

/** One policy's slopes at one end of an edit, times the edit. */
export interface End {
  byPath: Float64Array;
  /** What unfinished training, and water carried past the reported stages, may have put it out by. */
  error: number;
}

/** Each policy's, at the base and at the edited case. */
export type Slopes = Partial<Record<PolicyName, End[]>>;

/** One estimate of a change, as what each path costs before and after it. */
interface Change {
  before: PathCosts;
  after: PathCosts;
  /** The part of its error that more paths would not shrink. */
  error: number;
  /** The weight of the slopes in it. */
  weight: number;
}

const noiseOf = ({ before, after }: Change) => costDifference(before, after, true).change;

function byDifference(results: StudyResult[], policy: PolicyName): Change {
  const [before, after] = results.flatMap(({ simulations }) => simulations[policy] ?? []);
  return {
    before,
    after,
    error: Math.max(...results.map((result) => trainingError(result, policy))),
    weight: 0,
  };
}

/**
 * The mean of the two ends' slopes. The cost is convex in a limit and concave in a price, so the truth lies between
 * them. The inconsistent policy optimises nothing, and may as well follow the planning policy's, whose cuts it uses.
 */
function bySlopes(
  slopes: Slopes,
  policy: PolicyName,
  { pathWeights, exact }: Omit<PathCosts, 'pathCosts'>,
): Change {
  const [first, last] = slopes[policy] ?? [];
  const pathCosts = first.byPath.map((cost, path) => (cost + last.byPath[path]) / 2);
  const meanOf = (costs: Float64Array) => estimate(costs, pathWeights, exact).mean;
  const ends = [first, last, ...((policy === 'inconsistent' && slopes.planning) || [])];
  const spread = Math.max(...ends.map(({ byPath }) => Math.abs(meanOf(byPath) - meanOf(pathCosts))));
  return {
    before: { pathCosts: pathCosts.map(() => 0), pathWeights, exact },
    after: { pathCosts, pathWeights, exact },
    error: Math.hypot(spread, (first.error + last.error) / 2),
    weight: 1,
  };
}

/** Each counts by the inverse of its squared error. What they disagree by beyond both errors is laid on the slopes. */
function weigh(sloped: Change, plain: Change): Change {
  const [ofSlopes, ofPlain] = [sloped, plain].map((change) => {
    const { mean, halfWidth } = noiseOf(change);
    return { mean, squared: halfWidth ** 2 + change.error ** 2 };
  });
  const unexplained = Math.max(0, (ofSlopes.mean - ofPlain.mean) ** 2 - ofSlopes.squared - ofPlain.squared);
  const weight = ofPlain.squared / (ofSlopes.squared + unexplained + ofPlain.squared) || 0;
  const mix = (side: 'before' | 'after') => ({
    ...plain[side],
    pathCosts: plain[side].pathCosts.map(
      (cost, path) => (1 - weight) * cost + weight * sloped[side].pathCosts[path],
    ),
  });
  const error = Math.hypot(
    weight * sloped.error,
    weight * Math.sqrt(unexplained),
    (1 - weight) * plain.error,
  );
  return { before: mix('before'), after: mix('after'), error, weight };
}

/** The policies' changes, and those of the differences between them, which take the greater of their two errors. */
function allMeasures(changes: Partial<Record<PolicyName, Change>>, rounding: number): CostChanges {
  const measures = byMeasure(changes, (a, b) => ({
    before: pathDifferences(a.before, b.before),
    after: pathDifferences(a.after, b.after),
    error: Math.max(a.error, b.error),
    weight: (a.weight + b.weight) / 2,
  }));
  const entries = [...measures].map(([measure, change]) => {
    const { mean, halfWidth } = noiseOf(change);
    const [size, error] = [mean, Math.hypot(halfWidth, change.error)].map((value) =>
      Math.abs(value) > rounding ? value : 0,
    );
    const sloped: Basis = ['inconsistent', 'gap', 'benefit'].includes(measure) ? 'anchored' : 'slopes';
    const plain: Basis = error === 0 && change.before.exact && change.after.exact ? 'exact' : 'difference';
    return [measure, costChange({ mean: size, halfWidth: error }, change.weight > 0.5 ? sloped : plain)];
  });
  return Object.fromEntries(entries);
}

/** The change in expected cost from one run to another. Any `slopes` must be along the paths that both simulated. */
export function weighChanges(
  results: [before: StudyResult, after: StudyResult],
  slopes?: Slopes,
): CostChanges {
  const changes = policiesOf(results[0]).map((policy) => {
    const plain = byDifference(results, policy);
    return [policy, slopes ? weigh(bySlopes(slopes, policy, plain.before), plain) : plain];
  });
  const costs = Object.values(results[0].simulations).map(({ cost }) => cost.mean);
  return allMeasures(Object.fromEntries(changes), (ROUNDING * sum(costs)) / costs.length);
}

/** From slopes alone, along paths that count alike. */
export function changesBySlopes(slopes: Slopes): CostChanges {
  const changes = Object.entries(slopes).map(([policy, [{ byPath }]]) => {
    const paths = { pathWeights: byPath.map(() => 1 / byPath.length), exact: false };
    return [policy, bySlopes(slopes, policy as PolicyName, paths)];
  });
  return allMeasures(Object.fromEntries(changes), 0);
}
