import { openingAt, STREAMS, uniform } from '../inflow/sampling';
import type { Chain } from '../sddp/chain';
import type { Estimate } from './results';
import type { Session } from './session';
import { estimate } from './statistics';
import { copyInWorker, type CutLog } from './training/cut-log';
import { joinArrays } from './typed-arrays';

// A risk-neutral policy's expected cost is exactly its lower bound plus the discounted sum, along its paths, of the
// residuals: the mean of a stage's optima over all of its openings, less what the cuts promised at that state.
// Residuals vary far less than costs do, so a few hundred paths tell how far apart the bounds are.

/** A residual takes a solve for each opening, and those along one path are alike, so each path measures only about this many. */
const RESIDUALS_PER_PATH = 8;
const PATHS = { share: 0.25, least: 20, most: 500, perJob: 125 };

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

/** Undefined after a simulation too short to ask for it, or if `goesOn` ends it early. */
export async function measureDistance(
  session: Session,
  cuts: CutLog,
  simulatedPaths: number,
  goesOn: () => boolean,
): Promise<Estimate | undefined> {
  const paths = Math.min(PATHS.most, Math.ceil(PATHS.share * simulatedPaths));
  if (paths < PATHS.least) return undefined;
  const share = cuts.method === 'dh-two-stage' ? 2 : PATHS.perJob;
  const sumsOf = async (index: number, worker: number) => {
    const first = share * index;
    const job = { cuts: cuts.takeUnread(copyInWorker(worker)), first, count: Math.min(share, paths - first) };
    return (await session.residuals(worker, job)).sums;
  };
  const done = await session.share(Math.ceil(paths / share), sumsOf, { goesOn });
  return done && estimate(joinArrays(done.results), new Float64Array(paths).fill(1 / paths), false);
}
