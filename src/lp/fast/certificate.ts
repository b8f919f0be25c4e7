import type { LpSolution } from '../program';
import type { ScaledProgram } from './scaled-program';
import { CUT, ROW, type Tableau } from './tableau';

/** Relative room for rounding, in the rows and between the primal and dual objectives. */
const TOLERANCE = 1e-9;
/** How far from its value, in units, a variable is taken to reach. An infinite range would magnify rounding without limit. */
const REACH = 100;

/**
 * Proves a vertex optimal from the program's own data, trusting nothing that the tableau has accumulated.
 * The values must satisfy every row, and their cost must meet the dual objective of the prices. That dual
 * objective is a lower bound whatever the prices are, so a cut made from it is valid.
 * The simplex ends only once the same values have passed every bound and every cut.
 */
export class Certificate {
  private readonly values: Float64Array;
  /** What the constraints pay each variable per unit. */
  private readonly payments: Float64Array;

  constructor(private readonly program: ScaledProgram) {
    this.values = new Float64Array(program.variableCount);
    this.payments = new Float64Array(program.variableCount);
  }

  /** Whether the vertex is optimal. If so, `solution` holds it, in the program's own units. */
  check(tableau: Tableau, solution: LpSolution): boolean {
    const { values, payments } = this;
    const { variableUnits, costUnit, slopes, intercepts } = this.program;
    for (let variable = 0; variable < values.length; variable++) {
      values[variable] = tableau.valueOf(variable);
      solution.values[variable] = values[variable] * variableUnits[variable];
      payments[variable] = 0;
    }
    let dual = this.priceRows(tableau, solution) + this.priceCuts(tableau, solution);
    let primal = 0;
    for (let variable = 0; variable < values.length; variable++) {
      const edge = tableau.edgeOf[variable];
      const segment = slopes[edge] === Infinity ? edge - 1 : edge;
      primal += intercepts[segment] + slopes[segment] * values[variable];
      dual += this.lowestNetCost(segment, payments[variable], values[variable]);
    }
    solution.objective = dual * costUnit;
    // A broken row makes `dual` NaN, which fails here too.
    return Math.abs(primal - dual) <= TOLERANCE * (1 + Math.abs(primal));
  }

  /** The rows' share of the dual objective, or NaN if the values break a row. */
  private priceRows({ slotCount, slotKinds, slotItems, slotPrices }: Tableau, solution: LpSolution): number {
    const { values, payments } = this;
    const { rows, rightHandSides, rowUnits, costUnit } = this.program;
    let share = 0;
    for (let slot = 0; slot < slotCount; slot++) {
      if (slotKinds[slot] !== ROW) continue;
      const row = slotItems[slot];
      const dual = -slotPrices[slot];
      const { variables, coefficients } = rows[row];
      let residual = rightHandSides[row];
      for (let term = 0; term < variables.length; term++) {
        residual -= coefficients[term] * values[variables[term]];
        payments[variables[term]] += coefficients[term] * dual;
      }
      if (Math.abs(residual) > TOLERANCE * (1 + Math.abs(rightHandSides[row]))) return NaN;
      share += dual * rightHandSides[row];
      solution.rowDuals[row] = (dual * costUnit) / rowUnits[row];
    }
    return share;
  }

  private priceCuts({ slotCount, slotKinds, slotItems, slotPrices }: Tableau, solution: LpSolution): number {
    const { program, payments } = this;
    const { data, width } = program.cuts;
    const { parameterDuals } = solution;
    for (let index = 0; index < parameterDuals.length; index++) parameterDuals[index] = 0;
    let share = 0;
    for (let slot = 0; slot < slotCount; slot++) {
      if (slotKinds[slot] !== CUT || slotPrices[slot] >= 0) continue;
      const cut = slotItems[slot];
      const dual = -slotPrices[slot];
      const { variables, coefficients } = program.loadCut(cut);
      for (let term = 0; term < variables.length; term++)
        payments[variables[term]] += coefficients[term] * dual;
      for (let index = 0; index < parameterDuals.length; index++) {
        parameterDuals[index] += dual * data[cut * width + 1 + program.stateCount + index];
      }
      share += dual * program.cutBound(cut);
    }
    return share;
  }

  /** The least that a variable's cost, less its payment, can be. The search starts from `segment`. */
  private lowestNetCost(segment: number, payment: number, value: number): number {
    const { edges, slopes, intercepts } = this.program;
    while (slopes[segment + 1] < payment) segment++;
    while (slopes[segment - 1] > payment) segment--;
    const netSlope = slopes[segment] - payment;
    const best =
      netSlope < 0 ? Math.min(edges[segment + 1], value + REACH) : Math.max(edges[segment], value - REACH);
    return intercepts[segment] + netSlope * best;
  }
}
