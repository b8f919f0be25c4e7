import type { CutPool } from '../cut-pool';
import type { LinearProgram, LpInput } from '../program';

/** A linear form over some variables, in arrays that are reused. */
export interface SparseRow {
  variables: Int32Array;
  coefficients: Float64Array;
}

/** A program with one future, divided by its units and laid out in flat arrays. Rounds nothing. */
export class ScaledProgram {
  readonly variableCount: number;
  readonly variableUnits: Float64Array;
  readonly rowUnits: Float64Array;
  readonly costUnit: number;
  readonly cuts: CutPool;
  readonly rows: SparseRow[];
  readonly rightHandSides: Float64Array;
  /**
   * All the cost curves, one after another. `slopes[i]` holds from `edges[i]` to `edges[i + 1]`.
   * A slope of -∞ before each curve and of +∞ after it keeps a variable within its range.
   */
  readonly edges: Float64Array;
  readonly slopes: Float64Array;
  readonly intercepts: Float64Array;
  /** Where each variable's cost is lowest, as an index into `edges`. */
  readonly cheapestEdges: Int32Array;
  /** The cut last written by `loadCut`: the state variables, then the future. */
  readonly cutRow: SparseRow;
  readonly stateCount: number;
  /** Where the cuts are evaluated, unscaled: the state variables, then the parameters. */
  readonly point: Float64Array;
  private readonly cutScales: Float64Array;

  constructor({ variables, rows, futures: [future], cuts, costUnit }: LinearProgram) {
    this.variableCount = variables.length;
    this.variableUnits = Float64Array.from(variables, ({ unit }) => unit);
    this.rowUnits = Float64Array.from(rows, ({ unit }) => unit);
    this.costUnit = costUnit;
    this.cuts = cuts;
    this.rows = rows.map(({ terms, unit }) => ({
      variables: Int32Array.from(terms, (term) => term.variable),
      coefficients: Float64Array.from(
        terms,
        (term) => (term.coefficient * variables[term.variable].unit) / unit,
      ),
    }));
    this.rightHandSides = new Float64Array(rows.length);

    const size = variables.reduce((sum, { curve }) => sum + curve.edges.length + 1, 0);
    this.edges = new Float64Array(size);
    this.slopes = new Float64Array(size);
    this.intercepts = new Float64Array(size);
    this.cheapestEdges = new Int32Array(variables.length);
    let next = 0;
    variables.forEach(({ curve, unit }, variable) => {
      this.slopes[next++] = -Infinity;
      let cheapest = next;
      curve.edges.forEach((edge, index) => {
        this.edges[next] = edge / unit;
        this.slopes[next] = ((curve.slopes[index] ?? Infinity) * unit) / costUnit;
        this.intercepts[next++] = (curve.intercepts[index] ?? 0) / costUnit;
      });
      while (this.slopes[cheapest] < 0 || this.edges[cheapest] === -Infinity) cheapest++;
      this.cheapestEdges[variable] = cheapest;
    });

    this.stateCount = future.stateVariables.length;
    this.cutRow = {
      variables: Int32Array.from([...future.stateVariables, future.variable]),
      coefficients: new Float64Array(this.stateCount + 1).fill(1),
    };
    this.cutScales = Float64Array.from(
      future.stateVariables,
      (variable) => -variables[variable].unit / costUnit,
    );
    this.point = new Float64Array(cuts.dimension);
  }

  setInput({ rightHandSides, parameters }: LpInput): void {
    for (let row = 0; row < rightHandSides.length; row++) {
      this.rightHandSides[row] = rightHandSides[row] / this.rowUnits[row];
    }
    for (let index = 0; index < parameters.length; index++)
      this.point[this.stateCount + index] = parameters[index];
  }

  /** A cut reads `cutRow ≥ cutBound`. The parameters only move this bound. */
  cutBound(cut: number): number {
    const { data, width } = this.cuts;
    const { point } = this;
    let bound = data[cut * width];
    for (let index = this.stateCount; index < point.length; index++) {
      bound += data[cut * width + 1 + index] * point[index];
    }
    return bound / this.costUnit;
  }

  loadCut(cut: number): SparseRow {
    const { data, width } = this.cuts;
    const { cutRow, cutScales } = this;
    for (let index = 0; index < cutScales.length; index++) {
      cutRow.coefficients[index] = data[cut * width + 1 + index] * cutScales[index];
    }
    return cutRow;
  }
}
