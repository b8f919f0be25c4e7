import { cutRow, layOutColumns, readValues, type ColumnLayout } from '../columns';
import {
  createSolution,
  readCutPoint,
  SolverError,
  type LinearProgram,
  type LpInput,
  type LpSolution,
  type LpSolver,
} from '../program';
import { ExactTableau } from './exact-tableau';

/** A solve with more tableau entries than this takes seconds. */
const LARGEST_TABLEAU = 100_000;
/** A cut counts as broken when it exceeds its future by this share. */
const VIOLATION = 1e-12;

export function suitsPreciseSolver({ variables, rows, futures }: LinearProgram): boolean {
  const columns = variables.reduce((sum, { curve }) => sum + curve.slopes.length, 0);
  return columns * (rows.length + futures.length) <= LARGEST_TABLEAU;
}

/**
 * For prices so far apart that a tolerance on the dearest hides the cheapest. It starts cold, from the cheap
 * side, so where supply just meets demand it never takes rounding for a shortage.
 */
export class PreciseSolver implements LpSolver {
  private readonly layout: ColumnLayout;
  private readonly solution: LpSolution;

  constructor(private readonly program: LinearProgram) {
    this.layout = layOutColumns(program);
    this.solution = createSolution(program);
  }

  solve(input: LpInput): LpSolution {
    const { program, layout, solution } = this;
    const tableau = this.load(input);
    const held = program.futures.map(() => new Set<number>());
    let values: number[];
    do {
      if (!tableau.solve()) throw new SolverError('the rows have no solution');
      values = tableau.values();
      readValues(program, layout, values, solution.values);
    } while (held.filter((cuts, future) => this.addBrokenCut(tableau, input, future, cuts)).length > 0);

    const { costUnit, parameterUnit, rows } = program;
    const { costs, offset, firstParameter } = layout;
    solution.objective = costs.reduce((sum, cost, column) => sum + cost * values[column], offset) * costUnit;
    rows.forEach(({ unit }, row) => {
      solution.rowDuals[row] = (tableau.dual(costs.length + row) * costUnit) / unit;
    });
    input.parameters.forEach((_, index) => {
      solution.parameterDuals[index] = (tableau.dual(firstParameter + index) * costUnit) / parameterUnit;
    });
    solution.cutSlopes.fill(0);
    [...(held.length === 1 ? held[0] : [])].forEach((cut, row) =>
      program.cuts.addSlopes(cut, tableau.dual(costs.length + layout.rows.length + row), solution.cutSlopes),
    );
    return solution;
  }

  reset(): void {}

  private load({ rightHandSides, parameters }: LpInput): ExactTableau {
    const { program, layout } = this;
    const fixed = Array.from(parameters, (value) => value / program.parameterUnit);
    const withParameters = (bounds: number[]) => [...bounds.slice(0, layout.firstParameter), ...fixed];
    const tableau = new ExactTableau(
      layout.costs,
      withParameters(layout.lower),
      withParameters(layout.upper),
    );
    layout.rows.forEach(({ columns, values, bound }, row) => {
      const unit = program.rows.at(row)?.unit;
      const sum = unit ? (rightHandSides[row] - layout.rowOffsets[row]) / unit : bound;
      tableau.addRow(columns, values, sum, sum);
    });
    return tableau;
  }

  /** Adds the cut that a future breaks most, lowered by its rounding. Returns whether there was one. */
  private addBrokenCut(tableau: ExactTableau, input: LpInput, future: number, held: Set<number>): boolean {
    const { program, solution } = this;
    const { cuts, costUnit, futures } = program;
    const point = readCutPoint(program, future, solution.values, input);
    let top = solution.values[futures[future].variable] * (1 + VIOLATION);
    let broken;
    for (let cut = 0; cut < cuts.count; cut++) {
      const rounding = cuts.roundingOf(cut, point);
      const height = cuts.heightOf(cut, point) - rounding;
      if (height > top && !held.has(cut)) [top, broken] = [height, { cut, rounding }];
    }
    if (!broken) return false;
    held.add(broken.cut);
    const { columns, values, bound } = cutRow(program, this.layout, broken.cut, future);
    tableau.addRow(columns, values, bound - broken.rounding / costUnit, Infinity);
    return true;
  }
}
