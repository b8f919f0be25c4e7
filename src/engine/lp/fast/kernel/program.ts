import { Pool } from './pool';

/** A linear form over some variables. */
export class SparseRow {
  constructor(
    readonly variables: StaticArray<i32>,
    readonly coefficients: StaticArray<f64>,
  ) {}
}

/**
 * All the variables' cost curves, one after another. `slopes[i]` holds from `edges[i]` to `edges[i + 1]`.
 * A slope of -∞ before each curve and of +∞ after it keeps a variable within its range.
 */
export class Curves {
  constructor(
    readonly edges: StaticArray<f64>,
    readonly slopes: StaticArray<f64>,
    readonly intercepts: StaticArray<f64>,
    /** Where each variable's cost is lowest, as an index into `edges`. */
    readonly cheapestEdges: StaticArray<i32>,
  ) {}
}

/** A program with one future, divided by its units. The pool and the input stay in the case's own units. */
export class Program {
  readonly rows: Array<SparseRow> = [];
  readonly rightHandSides: StaticArray<f64>;
  /** Where the cuts are evaluated: the state variables, then the parameters. */
  readonly point: StaticArray<f64>;
  readonly stateCount: i32;
  readonly perCostUnit: f64;
  private readonly cutRow: SparseRow;
  /** Turn a cut's slopes into the coefficients of its row. */
  private readonly slopeScales: StaticArray<f64>;

  constructor(
    readonly curves: Curves,
    readonly variableUnits: StaticArray<f64>,
    readonly rowUnits: StaticArray<f64>,
    readonly costUnit: f64,
    readonly pool: Pool,
    /** The state variables, then the future. */
    readonly cutVariables: StaticArray<i32>,
  ) {
    this.rightHandSides = new StaticArray<f64>(rowUnits.length);
    this.point = new StaticArray<f64>(pool.dimension);
    this.stateCount = cutVariables.length - 1;
    this.perCostUnit = 1 / costUnit;
    const scales = new StaticArray<f64>(cutVariables.length - 1);
    for (let at = 0; at < scales.length; at++) scales[at] = -variableUnits[cutVariables[at]] / costUnit;
    this.slopeScales = scales;
    this.cutRow = new SparseRow(cutVariables, new StaticArray<f64>(cutVariables.length).fill(1));
  }

  /** `input` holds the right-hand sides, then the parameters. */
  setInput(input: StaticArray<f64>): void {
    const units = this.rowUnits;
    const rightHandSides = this.rightHandSides;
    const point = this.point;
    const rows = units.length;
    const shift = this.stateCount - rows;
    for (let row = 0; row < rows; row++) rightHandSides[row] = input[row] / units[row];
    for (let at = rows, end = input.length; at < end; at++) point[at + shift] = input[at];
  }

  /** A cut reads `loadCut(cut) ≥ cutBound(cut)`. The parameters move only this bound. */
  cutBound(index: i32): f64 {
    const cut = this.pool.cuts[index];
    const point = this.point;
    let bound = cut[0];
    for (let at = this.stateCount, end = point.length; at < end; at++) bound += cut[at + 1] * point[at];
    return bound * this.perCostUnit;
  }

  /** The row is overwritten by the next call. */
  loadCut(index: i32): SparseRow {
    const cut = this.pool.cuts[index];
    const coefficients = this.cutRow.coefficients;
    const scales = this.slopeScales;
    for (let at = 0, end = this.stateCount; at < end; at++) coefficients[at] = cut[at + 1] * scales[at];
    return this.cutRow;
  }
}
