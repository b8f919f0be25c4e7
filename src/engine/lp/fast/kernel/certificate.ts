import { setToZero } from './lines';
import { Program, SparseRow } from './program';
import { Held, Tableau } from './tableau';

/** Relative room for rounding, in the rows and between the primal and dual objectives. */
const TOLERANCE = 1e-9;
/**
 * How many units past its value a variable with no bound is taken to reach: at infinity, any rounding would fail.
 * This lets through a price that is wrong by `TOLERANCE / REACH` on such a variable, and no more.
 */
const REACH: f64 = 100;

/**
 * Proves a vertex optimal from the program's own data, trusting nothing that the tableau has accumulated.
 * The values must satisfy every row, and their cost must meet the dual objective of the prices. That dual
 * objective is a lower bound whatever the prices are (but see `REACH`), so a cut made from it is valid.
 * The simplex ends only once the same values have passed every bound and every cut.
 */
export class Certificate {
  private readonly values: StaticArray<f64>;
  /** What the constraints pay each variable per unit. */
  private readonly payments: StaticArray<f64>;
  private readonly rowDualsAt: i32;
  private readonly cutSlopesAt: i32;

  /** `output` gets the objective, the values, the rows' duals and the cuts' weighted slopes, in the case's units. */
  constructor(
    private readonly program: Program,
    private readonly tableau: Tableau,
    private readonly output: StaticArray<f64>,
  ) {
    this.values = new StaticArray<f64>(tableau.slotCount);
    this.payments = new StaticArray<f64>(tableau.slotValues.length);
    this.rowDualsAt = 1 + tableau.slotCount;
    this.cutSlopesAt = 1 + tableau.slotCount + program.rowUnits.length;
  }

  check(): bool {
    this.readValues();
    const kinds = this.tableau.slotKinds;
    const items = this.tableau.slotItems;
    const prices = this.tableau.slotPrices;
    let dual: f64 = 0;
    for (let slot = 0, end = this.tableau.slotCount; slot < end; slot++) {
      if (kinds[slot] == Held.Row) dual += this.priceRow(items[slot], -prices[slot]);
      else if (kinds[slot] == Held.Cut && prices[slot] < 0) dual += this.priceCut(items[slot], -prices[slot]);
    }

    const edges = this.program.curves.edges;
    const slopes = this.program.curves.slopes;
    const intercepts = this.program.curves.intercepts;
    const edgeOf = this.tableau.edgeOf;
    const values = this.values;
    const payments = this.payments;
    let primal: f64 = 0;
    for (let variable = 0, end = this.tableau.slotCount; variable < end; variable++) {
      const value = values[variable];
      const payment = payments[variable];
      let segment = edgeOf[variable] - i32(slopes[edgeOf[variable]] == Infinity);
      primal += intercepts[segment] + slopes[segment] * value;
      // The dual objective takes the least that the variable's cost, less its payment, can be.
      while (slopes[segment + 1] < payment) segment++;
      while (slopes[segment - 1] > payment) segment--;
      const netSlope = slopes[segment] - payment;
      dual += intercepts[segment] + netSlope * withinReach(edges[segment + i32(netSlope < 0)], value);
    }
    this.output[0] = dual * this.program.costUnit;
    // A broken row makes `dual` NaN, which fails here too.
    return abs(primal - dual) <= TOLERANCE * (1 + abs(primal));
  }

  private readValues(): void {
    const values = this.values;
    const output = this.output;
    const units = this.program.variableUnits;
    this.tableau.readValues(values);
    for (let variable = 0, end = units.length; variable < end; variable++) {
      output[1 + variable] = values[variable] * units[variable];
    }
    setToZero(changetype<usize>(this.payments), 8 * this.payments.length);
    for (let at = this.cutSlopesAt, end = output.length; at < end; at++) output[at] = 0;
  }

  /** The row's share of the dual objective, or NaN if the values break it. */
  private priceRow(row: i32, dual: f64): f64 {
    const program = this.program;
    const bound = program.rightHandSides[row];
    this.output[this.rowDualsAt + row] = (dual * program.costUnit) / program.rowUnits[row];
    return abs(this.pay(program.rows[row], dual) - bound) <= TOLERANCE * (1 + abs(bound))
      ? dual * bound
      : NaN;
  }

  private priceCut(index: i32, dual: f64): f64 {
    const program = this.program;
    const output = this.output;
    const cut = program.pool.cuts[index];
    const shift = this.cutSlopesAt - 1;
    for (let at = 1, end = 1 + program.point.length; at < end; at++) output[at + shift] += dual * cut[at];
    this.pay(program.loadCut(index), dual);
    return dual * program.cutBound(index);
  }

  /** Adds a constraint's payments, and returns its left-hand side. */
  private pay(row: SparseRow, dual: f64): f64 {
    const variables = row.variables;
    const coefficients = row.coefficients;
    const values = this.values;
    const payments = this.payments;
    let sum: f64 = 0;
    for (let term = 0, end = variables.length; term < end; term++) {
      const variable = variables[term];
      sum += coefficients[term] * values[variable];
      payments[variable] += coefficients[term] * dual;
    }
    return sum;
  }
}

function withinReach(edge: f64, value: f64): f64 {
  return select(edge, value + copysign(REACH, edge), abs(edge) < Infinity);
}
