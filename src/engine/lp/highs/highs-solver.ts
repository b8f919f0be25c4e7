import type { Highs, Model, ModelData } from 'highs';
import {
  createSolution,
  SolverError,
  type LinearProgram,
  type LpInput,
  type LpSolution,
  type LpSolver,
} from '../program';
import { layOutColumns, readValues, type ColumnLayout } from '../columns';
import { CutRows } from './cut-rows';

const OPTIONS = {
  output_flag: false,
  presolve: 'off',
  solver: 'simplex',
  primal_feasibility_tolerance: 1e-9,
  dual_feasibility_tolerance: 1e-9,
  small_matrix_value: 1e-12,
  large_matrix_value: 1e30,
  infinite_bound: 1e30,
  infinite_cost: 1e30,
};

/** What to try from a cold start, in turn, when a warm solve ends badly. */
const RETRIES: Record<string, string | number>[] = [
  {},
  { presolve: 'on' },
  { presolve: 'on', primal_feasibility_tolerance: 1e-7, dual_feasibility_tolerance: 1e-7 },
  { presolve: 'on', solver: 'ipm' },
];

/** One persistent HiGHS model, of which a solve changes only bounds. */
export class HighsSolver implements LpSolver {
  private readonly layout: ColumnLayout;
  private readonly solution: LpSolution;
  private loaded?: { model: Model; cutRows: CutRows };

  constructor(
    private readonly highs: Highs,
    private readonly program: LinearProgram,
    private readonly cutPolicy: 'all' | 'on-demand',
  ) {
    this.layout = layOutColumns(program);
    this.solution = createSolution(program);
  }

  solve(input: LpInput): LpSolution {
    const { model, cutRows } = (this.loaded ??= this.load());
    const onDemand = this.cutPolicy === 'on-demand';
    this.setInput(model, input);
    if (!onDemand) cutRows.addAll();
    do {
      this.run(model);
      this.readSolution(model, cutRows);
    } while (onDemand && cutRows.addViolated(this.solution.values, input));
    if (onDemand) cutRows.dropSlack(this.highs.constants.basisStatus.basic);
    return this.solution;
  }

  reset(): void {
    this.loaded?.model.dispose();
    this.loaded = undefined;
  }

  private load() {
    const model = this.highs.createModel();
    model.options.set(OPTIONS);
    model.passModel(toModel(this.layout));
    return { model, cutRows: new CutRows(model, this.program, this.layout) };
  }

  private setInput(model: Model, { rightHandSides, parameters }: LpInput): void {
    const { rows, parameterUnit } = this.program;
    const { rowOffsets, firstParameter } = this.layout;
    if (rows.length > 0) {
      const bounds = rightHandSides.map((value, row) => (value - rowOffsets[row]) / rows[row].unit);
      model.changeRowsBounds({ kind: 'range', from: 0, to: rows.length - 1 }, bounds, bounds);
    }
    if (parameters.length > 0) {
      const bounds = parameters.map((value) => value / parameterUnit);
      const to = firstParameter + parameters.length - 1;
      model.changeColsBounds({ kind: 'range', from: firstParameter, to }, bounds, bounds);
    }
  }

  private run(model: Model): void {
    if (this.reachesOptimum(model)) return;
    const solved = RETRIES.some((options) => {
      model.clearSolver();
      model.options.set(options);
      return this.reachesOptimum(model);
    });
    if (!solved) throw new SolverError(`HiGHS ended with status ${model.getModelStatus()}`);
    model.options.set(OPTIONS);
  }

  private reachesOptimum(model: Model): boolean {
    try {
      return model.run().modelStatus === this.highs.constants.modelStatus.optimal;
    } catch (error) {
      // HiGHS reports some numerical failures as errors rather than as a status.
      if (error instanceof this.highs.errors.HighsError) return false;
      throw error;
    }
  }

  private readSolution(model: Model, cutRows: CutRows): void {
    const { rows, costUnit, parameterUnit } = this.program;
    const { values, rowDuals, parameterDuals } = this.solution;
    const { colValue, colDual, rowDual } = model.getSolution();
    this.solution.objective = model.getObjectiveValue() * costUnit;
    readValues(this.program, this.layout, colValue, values);
    rows.forEach(({ unit }, row) => (rowDuals[row] = (rowDual[row] * costUnit) / unit));
    cutRows.readSlopes(rowDual, this.solution.cutSlopes);
    for (let index = 0; index < parameterDuals.length; index++) {
      parameterDuals[index] = (colDual[this.layout.firstParameter + index] * costUnit) / parameterUnit;
    }
  }
}

function toModel({ costs, lower, upper, offset, rows }: ColumnLayout): ModelData {
  const starts = [0];
  for (const row of rows) starts.push(starts[starts.length - 1] + row.columns.length);
  const bounds = rows.map((row) => row.bound);
  const shape = { numRows: rows.length, numCols: costs.length };
  const entries = { indices: rows.flatMap((row) => row.columns), values: rows.flatMap((row) => row.values) };
  const matrix = { format: 'csr' as const, ...shape, starts, ...entries };
  const columns = { colCost: costs, colLower: lower, colUpper: upper };
  return { ...shape, ...columns, offset, rowLower: bounds, rowUpper: bounds, matrix };
}
