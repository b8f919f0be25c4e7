import type { Numbers } from '../lp/growing-array';
import type { Chain } from './chain';

/** By stage problem, the states that it left. The last problem has no future, and so no entry. */
export type TrialStates = Float64Array[][];

/** `cut` is overwritten by the next. */
export interface TrialCut {
  trial: Float64Array;
  cut: Numbers;
}

/** Says where a pass makes its cuts. A cut is valid wherever it is made, so this affects only the pace. */
export interface TrialSource {
  visit(): TrialStates;
  /** Nearly every cut along a sampled path is an improvement, so such a source skips the test. */
  readonly keepsEveryCut?: boolean;
  /** In place of plain `cutsAt`, for a source that arranges a stage's solves. */
  cutsFor?(problem: number, trials: TrialStates): Iterable<TrialCut>;
}

export interface PassResult {
  trials: TrialStates;
  cutsKept: number;
  lowerBound: number;
}

/** Sees each cut before it is added. */
export type CutWatcher = (made: TrialCut & { problem: number; kept: boolean }) => void;

/** A cut on a problem's future cost at each state, from the next problem's solves. */
export function* cutsAt(chain: Chain, problem: number, states: Float64Array[]): Generator<TrialCut> {
  // Every other state takes its outcomes in reverse, so that it starts with the one that the last state ended with.
  for (const [index, trial] of states.entries())
    yield { trial, cut: chain.solveOutcomes(problem + 1, trial, index % 2 === 1).cut };
}

/** One pass of SDDP, the same for every method and width. Line numbers are those of the dissertation's Algorithm 1. */
export function runPass(chain: Chain, source: TrialSource, watch?: CutWatcher): PassResult {
  // The cuts lie under the true future cost, so the first problem's optimum lies under the true optimum.
  return { ...makeCuts(chain, source, watch), lowerBound: chain.lowerBound() };
}

/** A pass but for its bound. */
export function makeCuts(
  chain: Chain,
  source: TrialSource,
  watch?: CutWatcher,
): Omit<PassResult, 'lowerBound'> {
  // Forward (lines 1 to 6): find states that the policy reaches.
  const trials = source.visit();

  // Backward (lines 7 to 14): from the last stage to the first, so that each learns from the cuts just made.
  let cutsKept = 0;
  for (let problem = trials.length - 1; problem >= 0; problem--) {
    for (const { trial, cut } of source.cutsFor?.(problem, trials) ??
      cutsAt(chain, problem, trials[problem])) {
      const kept = source.keepsEveryCut || chain.lifts(problem, cut, trial);
      watch?.({ problem, trial, cut, kept });
      if (!kept) continue;
      chain.problems[problem].cuts.add(cut);
      cutsKept++;
    }
  }
  return { trials, cutsKept };
}

/** Far more than a small tree needs: only a guard against rounding that never settles. */
const MOST_PASSES = 1000;

/**
 * Makes passes until no cut can be improved. If the source visits all that can follow from its states, the future
 * cost is then exact at each of them.
 */
export function passUntilExact(chain: Chain, source: TrialSource): PassResult & { exact: boolean } {
  for (let passes = 0; ; passes++) {
    const last = runPass(chain, source);
    if (last.cutsKept === 0 || passes === MOST_PASSES) return { ...last, exact: last.cutsKept === 0 };
  }
}
