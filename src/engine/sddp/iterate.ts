import type { Chain } from './chain';

/** By stage problem, the states that it left. The last problem has no future, and so no entry. */
export type TrialStates = Float64Array[][];

/** Says where an iteration makes its cuts. A cut is valid wherever it is made, so this affects only the pace. */
export interface TrialSource {
  visit(iteration: number): TrialStates;
  /** Nearly every cut along a sampled path is an improvement, so such a source skips the test. */
  readonly keepsEveryCut?: boolean;
}

export interface Iteration {
  trials: TrialStates;
  cutsKept: number;
  lowerBound: number;
}

/** Sees each cut before it is added. `cut` is overwritten by the next. */
export type CutWatcher = (made: {
  problem: number;
  trial: Float64Array;
  cut: Float64Array;
  kept: boolean;
}) => void;

/** One iteration of SDDP, the same for every method. Line numbers are those of the dissertation's Algorithm 1. */
export function iterate(chain: Chain, source: TrialSource, iteration = 0, watch?: CutWatcher): Iteration {
  // Forward (lines 1 to 6): find states that the policy reaches.
  const trials = source.visit(iteration);

  // Backward (lines 7 to 14): from the last stage to the first, so that each learns from the cuts just made.
  let cutsKept = 0;
  for (let problem = trials.length - 1; problem >= 0; problem--) {
    for (const trial of trials[problem]) {
      const { cut } = chain.solveOutcomes(problem + 1, trial);
      const kept = source.keepsEveryCut || chain.lifts(problem, cut, trial);
      watch?.({ problem, trial, cut, kept });
      if (!kept) continue;
      chain.problems[problem].cuts.add(cut);
      cutsKept++;
    }
  }

  // The cuts lie under the true future cost, so the first problem's optimum lies under the true optimum.
  return { trials, cutsKept, lowerBound: chain.lowerBound() };
}

/** Far more than a small tree needs: only a guard against rounding that never settles. */
const MOST_ITERATIONS = 1000;

/**
 * Iterates until no cut can be improved. If the source visits all that can follow from its states, the future
 * cost is then exact at each of them.
 */
export function iterateUntilExact(chain: Chain, source: TrialSource): Iteration & { exact: boolean } {
  for (let iteration = 0; ; iteration++) {
    const last = iterate(chain, source, iteration);
    if (last.cutsKept === 0 || iteration === MOST_ITERATIONS) return { ...last, exact: last.cutsKept === 0 };
  }
}
