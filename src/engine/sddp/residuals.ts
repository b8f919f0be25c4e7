import { openingAt, STREAMS, uniform } from '../inflow/sampling';
import type { Chain } from './chain';

// A risk-neutral policy's expected cost is exactly its lower bound plus the discounted sum, along its paths, of the
// residuals: the mean of a stage's optima over all of its openings, less what the cuts promised at that state.
// Residuals vary far less than costs do, so a few hundred paths tell how far apart the bounds are.

/** A residual takes a solve for each opening, and those along one path are alike, so each path measures only about this many. */
const RESIDUALS_PER_PATH = 8;

export interface ResidualJob {
  first: number;
  count: number;
}

/** For each of some sampled paths, an unbiased estimate of the policy's cost less its lower bound. */
export function sumResiduals(chain: Chain, seed: number, { first, count }: ResidualJob): Float64Array {
  const { discount, inflows } = chain.model.system;
  const stride = Math.ceil((chain.problems.length - 1) / RESIDUALS_PER_PATH);
  const sums = new Float64Array(count);
  const states = Array.from({ length: count }, () => chain.initialState);
  chain.problems.slice(0, -1).forEach(({ stage, cuts }, problem) => {
    for (let path = 0; path < count; path++) {
      const draw = (at: number) => uniform(seed, STREAMS.residuals, first + path, at);
      states[path] = chain.advance(
        problem,
        states[path],
        stage < 0 ? 0 : openingAt(inflows.stages[stage], draw(stage)),
      );
    }
    chain.problems[problem].reset();
    states.forEach((state, path) => {
      const phase = Math.floor(stride * uniform(seed, STREAMS.residuals, first + path, -1));
      if (problem % stride !== phase) return;
      const residual = chain.solveOutcomes(problem + 1, state).cost - cuts.valueAt(state);
      sums[path] += stride * discount ** (stage + 1) * residual;
    });
    chain.problems[problem + 1].reset();
  });
  return sums;
}
