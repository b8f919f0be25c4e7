import { followOpenings } from '../inflow/paths';
import { inSinglePrecision } from '../lp/cut-pool';
import type { Numbers } from '../lp/growing-array';
import type { Chain } from '../sddp/chain';
import { trialOpenings, type Sampling } from '../sddp/trial-sources';
import type { Operator } from '../simulation/operator';
import { simulate } from '../simulation/simulate';

// A worker's share of a batch. Each job starts cold, so its result is the same on any worker.

export interface ForwardJob {
  /** The number of the first path, which chooses its openings. */
  first: number;
  count: number;
  tilted: boolean;
  /** How many stage problems to go through. */
  problems: number;
}

/** The states that each problem leaves on some sampled paths, end to end. */
export function goForward(operator: Operator, { seed, dryTilt }: Sampling, job: ForwardJob): Float64Array[] {
  const { system, layout, pools } = operator.model;
  const sampling = { seed, dryTilt: job.tilted ? dryTilt : 0 };
  const paths = Array.from({ length: job.count }, (_, path) =>
    followOpenings(system.inflows, trialOpenings(system.inflows, sampling, job.first + path), 1),
  );
  const preDispatches = pools.length - system.stages;
  const states = Array.from({ length: job.problems }, (_, problem) =>
    problem < preDispatches ? operator.start() : new Float64Array(job.count * layout.size),
  );
  simulate(
    operator,
    paths,
    (path, stage, _dispatch, next) => states[preDispatches + stage].set(next, path * layout.size),
    job.problems - preDispatches,
  );
  return states;
}

export interface BackwardJob {
  problem: number;
  /** Each piece holds states that the problem left, end to end. */
  pieces: Float64Array[];
  compact: boolean;
  /** Of the next problem's cuts. Only here is a rough search safe: a missed cut can weaken a new one, but it would misguide a decision. */
  landmarks?: Float64Array;
}

/** The cuts at each piece's states, end to end. */
export function goBackward(chain: Chain, { problem, pieces, compact, landmarks }: BackwardJob): Numbers[] {
  const { size } = chain.model.layout;
  const next = chain.problems[problem + 1];
  next.cuts.landmarks = landmarks;
  const made = pieces.map((states) => {
    // A state may have no coordinates at all, and then there is only one.
    const count = size > 0 ? states.length / size : 1;
    const cuts = new (compact ? Float32Array : Float64Array)(count * (size + 1));
    for (let index = 0; index < count; index++) {
      const state = states.subarray(index * size, (index + 1) * size);
      const { cut } = chain.solveOutcomes(problem + 1, state);
      cuts.set(compact ? inSinglePrecision(cut, state) : cut, index * (size + 1));
    }
    next.reset();
    return cuts;
  });
  next.cuts.landmarks = undefined;
  return made;
}
