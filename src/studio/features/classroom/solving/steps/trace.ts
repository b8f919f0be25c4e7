import type { Case } from '../../../../../engine/case';
import type { Method } from '../../../../../engine/classroom';
import type { Conditions } from '../conditions';
import type { Operation } from '../operation';

// A training, solve by solve, as plain data. States are laid out as in `model/state.ts`.

export interface Cut {
  /** From 0. */
  iteration: number;
  intercept: number;
  slopes: number[];
  /** The state at which it was made. */
  trial: number[];
}

/** One opening's part of a solution. */
export interface Branch {
  opening: number;
  probability: number;
  /** Absent in the pre-dispatch, which operates nothing. */
  operation?: Operation;
  /** The state that it leaves, and what the cuts make of the future there. */
  next: number[];
  futureCost: number;
  /** By bus and by hydro. */
  balanceDuals: number[];
  waterDuals: number[];
}

/** One LP and its answer. */
export interface Solve {
  /** Its place in the method's chain of problems. */
  problem: number;
  /** -1 for the pre-dispatch. */
  stage: number;
  state: number[];
  /** How many of the problem's cuts existed. */
  cutCount: number;
  objective: number;
  /** The objective's slope in each coordinate of `state`. */
  slopes: number[];
  /** One, unless the LP holds all of the stage's openings. */
  branches: Branch[];
}

/** Solves from one state, and their weights in a cut or a bound: probabilities, unless risk shifts them. */
export interface Average {
  solves: Solve[];
  weights: number[];
  value: number;
}

export type Pass = 'forward' | 'backward' | 'bound';

export type StepDetail =
  /** `opening` is the one that the solve is about; a two-stage LP has one only in the forward pass. */
  | { kind: 'solve'; pass: Pass; solve: Solve; opening?: number }
  /** `before` is what the earlier cuts said at the trial state. A cut that adds nothing is not `kept`. */
  | { kind: 'cut'; problem: number; average: Average; cut: Cut; before: number; kept: boolean }
  | { kind: 'bound'; average: Average };

export type Step = StepDetail & {
  iteration: number;
  /** Of each problem, once the step is done. */
  cutCounts: number[];
};

export interface Iteration {
  /** Sampled for the forward pass, by stage. */
  openings: number[];
  /** What each opening of each stage brings, after the openings sampled before it. */
  conditions: Conditions[][];
  /** The state left by each problem but the last. */
  trials: number[][];
  lowerBound: number;
}

export interface Trace {
  theCase: Case;
  method: Method;
  /** Each problem's stage, the least that its future can cost, and its cuts in the order they were found. */
  problems: { stage: number; floor: number; cuts: Cut[] }[];
  iterations: Iteration[];
  steps: Step[];
  /** Of the whole tree: what the lower bound climbs to. */
  optimum: number;
  converged: boolean;
}

export function heightOf({ intercept, slopes }: Pick<Cut, 'intercept' | 'slopes'>, state: number[]): number {
  return slopes.reduce((height, slope, at) => height + slope * state[at], intercept);
}
