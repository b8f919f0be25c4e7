import type { Message } from '../basics/message';
import type { CostCurve } from './cost-curve';
import type { CutPool } from './cut-pool';

// A `unit` is a typical size. The solvers divide by it, so that their tolerances suit any case's units.

export interface Variable {
  curve: CostCurve;
  unit: number;
}

export interface Term {
  variable: number;
  coefficient: number;
}

/** An equation: the sum of the terms equals a right-hand side, which may change between solves. */
export interface Row {
  terms: Term[];
  rightHandSide: number;
  unit: number;
}

/** A variable held above every cut. A cut's coordinates are `stateVariables`, then this future's parameters. */
export interface Future {
  variable: number;
  stateVariables: number[];
  /** How many more rows the state variables act on, in later stages, than this program has. Default: 0. */
  laterRows?: number;
}

/** Minimise the variables' costs, subject to the rows and to the cuts. */
export interface LinearProgram {
  variables: Variable[];
  rows: Row[];
  futures: Future[];
  /** May grow between solves. */
  cuts: CutPool;
  costUnit: number;
  parameterUnit: number;
}

/** What changes from one solve to the next. */
export interface LpInput {
  rightHandSides: Float64Array;
  /** The cuts' coordinates that are data rather than decisions, future after future. */
  parameters: Float64Array;
}

/** A solver overwrites its solution at the next solve. */
export interface LpSolution {
  objective: number;
  values: Float64Array;
  /** The objective's slope in each right-hand side. */
  rowDuals: Float64Array;
  /** The objective's slope in each parameter. */
  parameterDuals: Float64Array;
  /** With one future: its cuts' slopes in each coordinate, weighted by their multipliers. */
  cutSlopes: Float64Array;
}

export type Duals = Pick<LpSolution, 'rowDuals' | 'cutSlopes'>;

export interface LpSolver {
  solve(input: LpInput): LpSolution;
  /** Forgets the warm start, so that answers no longer depend on earlier solves, and frees HiGHS's memory. */
  reset(): void;
}

/** No trustworthy answer. `message` holds the technical detail, and the model adds the `explanation` for users. */
export class SolverError extends Error {
  override readonly name = 'SolverError';

  constructor(
    detail: string,
    readonly explanation?: Message,
  ) {
    super(detail);
  }
}

export function parametersPerFuture({ cuts, futures }: LinearProgram): number {
  return cuts.dimension - futures[0].stateVariables.length;
}

/** Where a solution evaluates one future's cuts. */
export function readCutPoint(program: LinearProgram, future: number, values: Float64Array, input: LpInput) {
  const count = parametersPerFuture(program);
  const states = program.futures[future].stateVariables.map((variable) => values[variable]);
  return Float64Array.of(...states, ...input.parameters.subarray(future * count, (future + 1) * count));
}

export function createInput(program: LinearProgram): LpInput {
  return {
    rightHandSides: Float64Array.from(program.rows, (row) => row.rightHandSide),
    parameters: new Float64Array(program.futures.length * parametersPerFuture(program)),
  };
}

export function createSolution(program: LinearProgram): LpSolution {
  return {
    objective: 0,
    values: new Float64Array(program.variables.length),
    rowDuals: new Float64Array(program.rows.length),
    parameterDuals: new Float64Array(program.futures.length * parametersPerFuture(program)),
    cutSlopes: new Float64Array(program.cuts.dimension),
  };
}
