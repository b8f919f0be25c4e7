import { CutSearch, heightOf } from './cut-table';
import { Program } from './program';
import { RatioTest, SETTLED, STUCK } from './ratio-test';
import { Held, Tableau } from './tableau';

/** Violations below this, relative to the size of the value, are left alone. */
const FEASIBILITY = 1e-10;
/** Far more steps than a solve takes unless it cycles. */
const STEPS_PER_VARIABLE = 20;

/**
 * A dual simplex that keeps its vertex from one solve to the next. The vertex is always optimal for
 * the constraints that it knows; each step repairs one bound or brings in one cut that it breaks.
 */
export class DualSimplex {
  warm: bool = false;
  private readonly ratioTest: RatioTest;

  constructor(
    private readonly program: Program,
    readonly tableau: Tableau,
  ) {
    this.ratioTest = new RatioTest(program.curves, tableau);
  }

  /** Whether it ended at a vertex that breaks no bound and no cut of the table. */
  solve(cuts: CutSearch): bool {
    if (this.warm) this.tableau.followInput();
    else if (!this.startCold()) return false;
    for (let steps = STEPS_PER_VARIABLE * this.tableau.slotCount; steps > 0; steps--) {
      const line = this.findViolatedLine();
      if (line >= 0) {
        if (!this.repairLine(line)) return false;
        continue;
      }
      if (cuts.isEmpty) return true;
      const cut = this.findHighestCut(cuts);
      if (cut >= 0 && !this.breaks(cut)) return true;
      if (cut < 0 || !this.bringInCut(cut)) return false;
    }
    return false;
  }

  private startCold(): bool {
    const program = this.program;
    this.tableau.clear();
    // With no constraint yet, the optimum has each variable where it is cheapest.
    for (let variable = 0; variable < this.tableau.slotCount; variable++) {
      this.tableau.setEdge(variable, program.curves.cheapestEdges[variable]);
      this.tableau.slotValues[variable] = program.curves.edges[this.tableau.edgeOf[variable]];
    }
    for (let row = 0; row < program.rows.length; row++) {
      const line = this.tableau.appendLine(program.rows[row]);
      const bound = program.rightHandSides[row];
      // A row that is met already may be entered from either side.
      const side = this.tableau.basicValues[line] > bound ? 1 : -1;
      if (this.holdConstraint(line, side, Held.Row, row, bound)) continue;
      if (!this.holdConstraint(line, -side, Held.Row, row, bound)) return false;
    }
    this.warm = true;
    return true;
  }

  /** The basic variable that lies furthest outside its segment for the length of its line (the steepest edge), or -1. */
  private findViolatedLine(): i32 {
    const values = this.tableau.basicValues;
    const variables = this.tableau.basicVariables;
    const edgeOf = this.tableau.edgeOf;
    const edges = this.program.curves.edges;
    let worstLine = -1;
    let worst: f64 = 0;
    for (let line = 0, end = this.tableau.basicCount; line < end; line++) {
      const value = values[line];
      const segment = edgeOf[variables[line]];
      const violation = value < edges[segment] ? edges[segment] - value : value - edges[segment + 1];
      if (violation <= FEASIBILITY * (1 + abs(value))) continue;
      const steepness = (violation * violation) / (1 + this.tableau.squaredLength(line));
      if (steepness > worst) {
        worst = steepness;
        worstLine = line;
      }
    }
    return worstLine;
  }

  private findHighestCut(cuts: CutSearch): i32 {
    const program = this.program;
    const point = program.point;
    const variables = program.cutVariables;
    const units = program.variableUnits;
    for (let at = 0, end = program.stateCount; at < end; at++) {
      point[at] = this.tableau.valueOf(variables[at]) * units[variables[at]];
    }
    return cuts.highest(program.point);
  }

  private breaks(cut: i32): bool {
    const program = this.program;
    const future = this.tableau.valueOf(program.cutVariables[program.stateCount]);
    const pool = program.pool;
    const size = 1 + abs(future) + abs(pool.cuts[cut][0]) * program.perCostUnit;
    const height = heightOf(pool.cuts[cut], program.point);
    return (height - pool.leeway * (height - pool.floor)) * program.perCostUnit - future > FEASIBILITY * size;
  }

  private repairLine(line: i32): bool {
    const tableau = this.tableau;
    const curves = this.program.curves;
    const variable = tableau.basicVariables[line];
    const value = tableau.basicValues[line];
    const segment = tableau.edgeOf[variable];
    const side = value < curves.edges[segment] ? -1 : 1;
    const toEdge = side > 0 ? 1 : 0;
    const slot = this.ratioTest.run(line, side, side * (value - curves.edges[segment + toEdge]), variable);
    if (slot == SETTLED || slot == STUCK) return slot == SETTLED;
    tableau.edgeOf[variable] += toEdge;
    tableau.pivot(line, slot, Held.Variable, variable, curves.edges[tableau.edgeOf[variable]]);
    tableau.slotPrices[slot] = curves.slopes[segment] + side * this.ratioTest.price;
    return true;
  }

  private bringInCut(cut: i32): bool {
    const tableau = this.tableau;
    if (tableau.basicCount == tableau.basicValues.length || this.holds(cut)) return false;
    const line = tableau.appendLine(this.program.loadCut(cut));
    return this.holdConstraint(line, -1, Held.Cut, cut, this.program.cutBound(cut));
  }

  /** A cut that is held and yet broken shows that the tableau has drifted. */
  private holds(cut: i32): bool {
    const tableau = this.tableau;
    for (let slot = 0, end = tableau.slotCount; slot < end; slot++) {
      if (tableau.slotItems[slot] == cut && tableau.slotKinds[slot] == Held.Cut) return true;
    }
    return false;
  }

  private holdConstraint(line: i32, side: i32, kind: Held, item: i32, bound: f64): bool {
    const tableau = this.tableau;
    const slot = this.ratioTest.run(line, side, abs(tableau.basicValues[line] - bound), -1);
    if (slot == STUCK) return false;
    tableau.pivot(line, slot, kind, item, bound);
    tableau.slotPrices[slot] = side * this.ratioTest.price;
    return true;
  }
}
