import type { Case, Risk } from './schema';

/** Turns the probabilities of some costs into the weights under which their sum is the risk measure. */
export type RiskMeasure = (costs: Float64Array, probabilities: Float64Array) => Float64Array;

const expectation: RiskMeasure = (_, probabilities) => probabilities;

/** `(1 − lambda) × mean + lambda × mean of the worst alpha share`. */
export function riskMeasure(risk?: Risk): RiskMeasure {
  if (!risk) return expectation;
  const { lambda, alpha } = risk;
  return (costs, probabilities) => {
    const weights = probabilities.map((probability) => (1 - lambda) * probability);
    let tailLeft = alpha;
    for (const outcome of [...probabilities.keys()].sort((a, b) => costs[b] - costs[a])) {
      const inTail = Math.min(tailLeft, probabilities[outcome]);
      weights[outcome] += (lambda * inTail) / alpha;
      tailLeft -= inTail;
    }
    return weights;
  };
}

/** With no weight on the tail, or a tail that holds every outcome, the risk measure is the mean. */
export function isRiskAverse({ risk }: Case): boolean {
  return risk !== undefined && risk.lambda > 0 && risk.alpha < 1;
}
