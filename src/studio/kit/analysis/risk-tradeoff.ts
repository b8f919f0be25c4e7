import { costDifference, type Difference, type PathCosts, type Simulation } from '../../../engine/study';
import { riskMeasure } from '../../../engine/case';

/** What a risk-averse policy (`after`) pays and gets, against the risk-neutral one (`before`). */
export type RiskTradeoff = {
  meanCost: Difference;
  /** The mean cost of the dearest paths. */
  tailCost: Difference;
  /** These two come without intervals. */
  deficitProbability: Difference;
  meanStorage: Difference;
};

/**
 * Each path's part in the mean of the dearest `share` of the paths: the cost at which the tail begins, plus
 * the path's excess over it divided by `share`. Their mean is the CVaR, and their spread gives its interval.
 */
function tailParts({ pathCosts, pathWeights, exact }: PathCosts, share: number): PathCosts {
  const inTail = riskMeasure({ lambda: 1, alpha: share })(pathCosts, pathWeights);
  const threshold = pathCosts.reduce(
    (least, cost, path) => (inTail[path] > 0 ? Math.min(least, cost) : least),
    Infinity,
  );
  const parts = pathCosts.map((cost) => threshold + Math.max(0, cost - threshold) / share);
  return { pathCosts: parts, pathWeights, exact };
}

/** The mean cost of the dearest `share` of the paths. */
export function tailCost(costs: PathCosts, share: number): number {
  const { pathCosts, pathWeights } = tailParts(costs, share);
  return pathCosts.reduce((sum, part, path) => sum + pathWeights[path] * part, 0);
}

/** The whole system's mean of a quantity, over the paths and the reported stages. */
export function overallMean({ fans }: Simulation, quantity: keyof Simulation['fans']): number {
  const { mean } = fans[quantity][fans[quantity].length - 1];
  return mean.reduce((sum, value) => sum + value) / mean.length;
}

function plainDifference(before: number, after: number): Difference {
  const plain = (mean: number) => ({ mean, halfWidth: 0 });
  return { before: plain(before), after: plain(after), change: plain(after - before) };
}

/** Both must have been simulated with one seed. `trainingError` is what unfinished training may add to a cost. */
export function riskTradeoff(
  neutral: Simulation,
  averse: Simulation,
  tailShare: number,
  trainingError = 0,
): RiskTradeoff {
  const widened = ({ change, ...ends }: Difference) => ({
    ...ends,
    change: { ...change, halfWidth: Math.hypot(change.halfWidth, trainingError) },
  });
  return {
    meanCost: widened(costDifference(neutral, averse, true)),
    tailCost: widened(costDifference(tailParts(neutral, tailShare), tailParts(averse, tailShare), true)),
    deficitProbability: plainDifference(neutral.deficitProbability, averse.deficitProbability),
    meanStorage: plainDifference(overallMean(neutral, 'storage'), overallMean(averse, 'storage')),
  };
}
