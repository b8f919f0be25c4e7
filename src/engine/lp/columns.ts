import { splitCurve } from './cost-curve';
import { parametersPerFuture, type LinearProgram } from './program';

/** A program as an ordinary LP, scaled by its units, with a column for each segment of a cost curve. */
export interface ColumnLayout {
  costs: number[];
  lower: number[];
  upper: number[];
  /** The objective's constant. */
  offset: number;
  /** Equations. The program's rows come first, and a solve sets their bounds. */
  rows: SparseRow[];
  /** A variable is its `origin` plus the sum of its columns, times its unit. */
  variables: { origin: number; columns: number[] }[];
  /** What the origins contribute to each of the program's rows. */
  rowOffsets: number[];
  /** The parameters are fixed columns from here on, so that a solve changes only bounds. */
  firstParameter: number;
}

export interface SparseRow {
  columns: number[];
  values: number[];
  bound: number;
}

export function layOutColumns(program: LinearProgram): ColumnLayout {
  const { costUnit } = program;
  const [colCost, colLower, colUpper]: number[][] = [[], [], []];
  const addColumn = (lower: number, upper: number, cost: number) => {
    colLower.push(lower);
    colUpper.push(upper);
    return colCost.push(cost) - 1;
  };

  const inCuts = new Set(program.futures.flatMap((future) => future.stateVariables));
  const links: SparseRow[] = [];
  let offset = 0;
  const variables = program.variables.map(({ curve, unit }, variable) => {
    const { origin, costAtOrigin, pieces } = splitCurve(curve);
    offset += costAtOrigin / costUnit;
    const columns = pieces.map(({ lower, upper, slope }) =>
      addColumn(lower / unit, upper / unit, (slope * unit) / costUnit),
    );
    if (columns.length === 1 || !inCuts.has(variable)) return { origin, columns };
    // One column for the total keeps the many cut rows short.
    const total = addColumn(-Infinity, Infinity, 0);
    links.push({ columns: [total, ...columns], values: [1, ...columns.map(() => -1)], bound: origin / unit });
    return { origin: 0, columns: [total] };
  });

  const firstParameter = colCost.length;
  for (let count = program.futures.length * parametersPerFuture(program); count > 0; count--)
    addColumn(0, 0, 0);

  const rows = program.rows.map(({ terms, unit }): SparseRow => ({
    columns: terms.flatMap(({ variable }) => variables[variable].columns),
    values: terms.flatMap(({ variable, coefficient }) =>
      variables[variable].columns.map(() => (coefficient * program.variables[variable].unit) / unit),
    ),
    bound: 0,
  }));
  const rowOffsets = program.rows.map(({ terms }) =>
    terms.reduce((sum, { variable, coefficient }) => sum + coefficient * variables[variable].origin, 0),
  );
  const columns = { costs: colCost, lower: colLower, upper: colUpper };
  return { ...columns, offset, rows: [...rows, ...links], variables, rowOffsets, firstParameter };
}

/** A cut on one future, as a sum that must reach `bound`. */
export function cutRow(program: LinearProgram, layout: ColumnLayout, cut: number, future: number): SparseRow {
  const { cuts, futures, variables, costUnit } = program;
  const offset = cut * cuts.width;
  const { variable, stateVariables } = futures[future];
  const columnOf = (index: number) => layout.variables[index].columns[0];
  const firstParameter = layout.firstParameter + future * parametersPerFuture(program);
  const columns = [columnOf(variable)];
  const values = [1];
  for (let index = 0; index < cuts.dimension; index++) {
    const state = stateVariables.at(index);
    columns.push(state === undefined ? firstParameter + index - stateVariables.length : columnOf(state));
    const unit = state === undefined ? program.parameterUnit : variables[state].unit;
    values.push((-cuts.data[offset + 1 + index] * unit) / costUnit);
  }
  return { columns, values, bound: cuts.data[offset] / costUnit };
}

/** Writes the program's variables, given the columns. */
export function readValues(
  { variables }: LinearProgram,
  layout: ColumnLayout,
  columnValues: ArrayLike<number>,
  values: Float64Array,
): void {
  layout.variables.forEach(({ origin, columns }, variable) => {
    let sum = 0;
    for (const column of columns) sum += columnValues[column];
    values[variable] = origin + sum * variables[variable].unit;
  });
}
