import { Program, SparseRow } from './program';
import { Held, Tableau } from './tableau';

/** Relative room for rounding, in the rows and between the primal and dual objectives. */
const TOLERANCE = 1e-9;
/** How far from its value, in units, a variable is taken to reach. An infinite range would magnify rounding without limit. */
const REACH: f64 = 100;

/**
 * Proves a vertex optimal from the program's own data, trusting nothing that the tableau has accumulated.
 * The values must satisfy every row, and their cost must meet the dual objective of the prices. That dual
 * objective is a lower bound whatever the prices are, so a cut made from it is valid.
 * The simplex ends only once the same values have passed every bound and every cut.
 */
export class Certificate {
  private readonly values: StaticArray<f64>;
  /** What the constraints pay each variable per unit. */
  private readonly payments: StaticArray<f64>;
  private readonly rowDualsAt: i32;
  private readonly parameterDualsAt: i32;

  /** `output` gets the objective, the values, the rows' duals and the parameters' duals, in the case's units. */
  constructor(
    private readonly program: Program,
    private readonly tableau: Tableau,
    private readonly output: StaticArray<f64>,
  ) {
    this.values = new StaticArray<f64>(tableau.slotCount);
    this.payments = new StaticArray<f64>(tableau.slotCount);
    this.rowDualsAt = 1 + tableau.slotCount;
    this.parameterDualsAt = 1 + tableau.slotCount + program.rowUnits.length;
  }

  check(): bool {
    const tableau = this.tableau;
    const curves = this.program.curves;
    this.readValues();
    let dual: f64 = 0;
    for (let slot = 0, end = tableau.slotCount; slot < end; slot++) {
      const kind = tableau.slotKinds[slot];
      if (kind == Held.Row) dual += this.priceRow(tableau.slotItems[slot], -tableau.slotPrices[slot]);
      else if (kind == Held.Cut)
        dual += this.priceCut(tableau.slotItems[slot], max(0, -tableau.slotPrices[slot]));
    }
    let primal: f64 = 0;
    for (let variable = 0, end = tableau.slotCount; variable < end; variable++) {
      const edge = tableau.edgeOf[variable];
      const segment = edge - i32(curves.slopes[edge] == Infinity);
      primal += curves.intercepts[segment] + curves.slopes[segment] * this.values[variable];
      dual += this.lowestNetCost(segment, this.payments[variable], this.values[variable]);
    }
    this.output[0] = dual * this.program.costUnit;
    // A broken row makes `dual` NaN, which fails here too.
    return abs(primal - dual) <= TOLERANCE * (1 + abs(primal));
  }

  private readValues(): void {
    const output = this.output;
    for (let variable = 0, end = this.tableau.slotCount; variable < end; variable++) {
      const value = this.tableau.valueOf(variable);
      this.values[variable] = value;
      this.payments[variable] = 0;
      output[1 + variable] = value * this.program.variableUnits[variable];
    }
    for (let at = this.parameterDualsAt, end = output.length; at < end; at++) output[at] = 0;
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
    const cut = program.pool.cuts[index];
    const first = 1 + program.stateCount;
    for (let at = first, end = cut.length; at < end; at++) {
      this.output[this.parameterDualsAt + at - first] += dual * cut[at];
    }
    this.pay(program.loadCut(index), dual);
    return dual * program.cutBound(index);
  }

  /** Adds a constraint's payments, and returns its left-hand side. */
  private pay(row: SparseRow, dual: f64): f64 {
    const variables = row.variables;
    const coefficients = row.coefficients;
    let sum: f64 = 0;
    for (let term = 0, end = variables.length; term < end; term++) {
      sum += coefficients[term] * this.values[variables[term]];
      this.payments[variables[term]] += coefficients[term] * dual;
    }
    return sum;
  }

  /** The least that a variable's cost, less its payment, can be. The search starts from `segment`. */
  private lowestNetCost(segment: i32, payment: f64, value: f64): f64 {
    const curves = this.program.curves;
    const slopes = curves.slopes;
    while (slopes[segment + 1] < payment) segment++;
    while (slopes[segment - 1] > payment) segment--;
    const netSlope = slopes[segment] - payment;
    const best =
      netSlope < 0
        ? min(curves.edges[segment + 1], value + REACH)
        : max(curves.edges[segment], value - REACH);
    return curves.intercepts[segment] + netSlope * best;
  }
}
