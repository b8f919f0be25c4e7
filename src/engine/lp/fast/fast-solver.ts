import { parametersPerFuture, type LinearProgram, type LpInput, type LpSolution } from '../program';
import type { Kernel, Pointer } from './kernel';
import { loadProgram } from './load-program';
import type { PoolCopy } from './pool-copies';

/** Beyond this many tableau entries, dense pivots lose to HiGHS's sparse ones. */
const LARGEST_TABLEAU = 60_000;

/**
 * A line for each row, for each cut that can be met at once, and for a constraint on its way in.
 * A state acts on later stages only through their rows, so no more cuts than that are independent.
 */
function tableauLines({ rows, futures }: LinearProgram): number {
  const { stateVariables, laterRows = 0 } = futures[0];
  return rows.length + Math.min(rows.length + laterRows, stateVariables.length) + 3;
}

export function suitsFastPath(program: LinearProgram): boolean {
  return program.futures.length === 1 && program.variables.length * tableauLines(program) <= LARGEST_TABLEAU;
}

/** The fast path: an answer with a certificate, or none. */
export class FastSolver {
  private readonly solver: Pointer;
  private readonly inputAt: Pointer;
  private readonly outputAt: Pointer;
  private views: { buffer: ArrayBuffer; input: Float64Array; objective: Float64Array; solution: LpSolution };

  constructor(
    private readonly kernel: Kernel,
    private readonly program: LinearProgram,
    private readonly cuts: PoolCopy,
    selectsCuts: boolean,
  ) {
    const inputs = program.rows.length + parametersPerFuture(program);
    const loaded = loadProgram(kernel, program, cuts.pointer);
    this.inputAt = kernel.doubles(new Float64Array(inputs));
    this.outputAt = kernel.doubles(
      new Float64Array(1 + program.variables.length + program.rows.length + program.cuts.dimension),
    );
    this.solver = kernel.exports.newSolver(
      loaded,
      tableauLines(program),
      selectsCuts,
      this.inputAt,
      this.outputAt,
    );
    this.views = this.createViews();
  }

  trySolve({ rightHandSides, parameters }: LpInput): LpSolution | undefined {
    const { kernel, program } = this;
    this.cuts.update(program.cuts);
    if (this.views.buffer !== kernel.buffer) this.views = this.createViews();
    const { input, objective, solution } = this.views;
    const rows = rightHandSides.length;
    for (let row = 0; row < rows; row++) input[row] = rightHandSides[row];
    for (let index = 0; index < parameters.length; index++) input[rows + index] = parameters[index];
    if (!kernel.exports.solve(this.solver)) return undefined;
    solution.objective = objective[0];
    return solution;
  }

  reset(): void {
    this.kernel.exports.reset(this.solver);
  }

  private createViews() {
    const { buffer } = this.kernel;
    const { variables, rows, cuts } = this.program;
    const parameters = parametersPerFuture(this.program);
    const output = (from: number, length: number) =>
      new Float64Array(buffer, this.outputAt + 8 * from, length);
    const cutSlopes = output(1 + variables.length + rows.length, cuts.dimension);
    const solution = {
      objective: 0,
      values: output(1, variables.length),
      rowDuals: output(1 + variables.length, rows.length),
      parameterDuals: cutSlopes.subarray(cuts.dimension - parameters),
      cutSlopes,
    };
    const input = new Float64Array(buffer, this.inputAt, rows.length + parameters);
    return { buffer, input, objective: output(0, 1), solution };
  }
}
