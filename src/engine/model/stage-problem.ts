import type { CutPool } from '../lp/cut-pool';

/** All that SDDP sees of a stage. The methods differ only in how they build these. */
export interface StageProblem {
  /** The stage whose opening `advance` takes; -1 for the pre-dispatch, which takes none. */
  readonly stage: number;
  /** The cost of the later stages, as a function of the state that this one leaves. */
  readonly cuts: CutPool;
  /** What the backward pass must weigh, in the order that solves fastest. One outcome if the LP does the weighing. */
  readonly outcomes: Outcome[];
  /** The cost from here on under one outcome. Writes its slope in each coordinate of the state. */
  evaluate(state: Float64Array, opening: number, slopes: Float64Array): number;
  /** Decides, and writes the state that the stage leaves. */
  advance(state: Float64Array, opening: number, next: Float64Array): void;
  /** Forgets the warm start and frees the solver's memory. */
  reset(): void;
}

export interface Outcome {
  opening: number;
  probability: number;
}

export const CERTAIN: Outcome[] = [{ opening: 0, probability: 1 }];
