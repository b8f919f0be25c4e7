import type { ModelData } from 'highs';
import { splitCurve } from '../cost-curve';
import { parametersPerFuture, type LinearProgram } from '../program';

/** How a program's variables map to HiGHS's columns, one for each segment of a cost curve. */
export interface ColumnLayout {
  /** Scaled by the program's units. The program's rows come first. */
  model: ModelData;
  /** A variable is its `origin` plus the sum of its columns, times its unit. */
  variables: { origin: number; columns: number[] }[];
  /** What the origins contribute to each of the program's rows. */
  rowOffsets: number[];
  /** The parameters are fixed columns from here on, so that a solve changes only bounds. */
  firstParameter: number;
}

interface SparseRow {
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
  const model = { colCost, colLower, colUpper, offset, ...packRows([...rows, ...links], colCost.length) };
  return { model, variables, rowOffsets, firstParameter };
}

function packRows(rows: SparseRow[], numCols: number) {
  const starts = [0];
  for (const row of rows) starts.push(starts[starts.length - 1] + row.columns.length);
  const bounds = rows.map((row) => row.bound);
  const shape = { numRows: rows.length, numCols };
  const entries = { indices: rows.flatMap((row) => row.columns), values: rows.flatMap((row) => row.values) };
  return {
    ...shape,
    rowLower: bounds,
    rowUpper: bounds,
    matrix: { format: 'csr' as const, ...shape, starts, ...entries },
  };
}
