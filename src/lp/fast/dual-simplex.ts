import { RatioTest, SETTLED, STUCK } from './ratio-test';
import type { ScaledProgram } from './scaled-program';
import { CUT, ROW, Tableau, VARIABLE } from './tableau';

/** Violations below this, relative to the size of the value, are left alone. */
const FEASIBILITY = 1e-10;
/** Far more steps than a solve takes unless it cycles. */
const STEPS_PER_VARIABLE = 20;

/**
 * A dual simplex that keeps its vertex from one solve to the next. The vertex is always optimal for
 * the constraints that it knows; each step repairs one bound or brings in one cut that it breaks.
 */
export class DualSimplex {
  readonly tableau: Tableau;
  private readonly ratioTest: RatioTest;
  private warm = false;

  constructor(private readonly program: ScaledProgram) {
    this.tableau = new Tableau(program);
    this.ratioTest = new RatioTest(program, this.tableau);
  }

  reset(): void {
    this.warm = false;
  }

  /** Whether it ended at a vertex that breaks no bound and no cut of the pool. */
  solve(): boolean {
    if (this.warm) this.tableau.followInput();
    else if (!this.startCold()) return false;
    for (let steps = STEPS_PER_VARIABLE * this.tableau.slotCount; steps > 0; steps--) {
      const line = this.findViolatedLine();
      if (line >= 0) {
        if (!this.repairLine(line)) return false;
        continue;
      }
      const cut = this.findViolatedCut();
      if (cut < 0) return true;
      if (!this.bringInCut(cut)) return false;
    }
    return false;
  }

  private startCold(): boolean {
    const { tableau, program } = this;
    tableau.clear();
    this.warm = program.rows.every((terms, row) => {
      const line = tableau.appendLine(terms);
      const bound = program.rightHandSides[row];
      const side = tableau.basicValues[line] > bound ? 1 : -1;
      return (
        this.holdConstraint(line, side, ROW, row, bound) || this.holdConstraint(line, -side, ROW, row, bound)
      );
    });
    return this.warm;
  }

  /** The basic variable that lies furthest outside its segment, or -1. */
  private findViolatedLine(): number {
    const { basicCount, basicVariables, basicValues, edgeOf } = this.tableau;
    const { edges } = this.program;
    let worstLine = -1;
    let worst = 0;
    for (let line = 0; line < basicCount; line++) {
      const value = basicValues[line];
      const segment = edgeOf[basicVariables[line]];
      const violation = value < edges[segment] ? edges[segment] - value : value - edges[segment + 1];
      if (violation > worst && violation > FEASIBILITY * (1 + Math.abs(value))) {
        worst = violation;
        worstLine = line;
      }
    }
    return worstLine;
  }

  /** The cut of the whole pool that the vertex breaks most, or -1. */
  private findViolatedCut(): number {
    const { tableau } = this;
    const { cuts, cutRow, stateCount, point, variableUnits, costUnit } = this.program;
    for (let index = 0; index < stateCount; index++) {
      const variable = cutRow.variables[index];
      point[index] = tableau.valueOf(variable) * variableUnits[variable];
    }
    const cut = cuts.highest(point);
    if (cut < 0) return -1;
    const future = tableau.valueOf(cutRow.variables[stateCount]);
    const size = 1 + Math.abs(future) + Math.abs(cuts.data[cut * cuts.width]) / costUnit;
    return cuts.heightOf(cut, point) / costUnit - future > FEASIBILITY * size ? cut : -1;
  }

  private repairLine(line: number): boolean {
    const { tableau, ratioTest } = this;
    const { edges, slopes } = this.program;
    const variable = tableau.basicVariables[line];
    const value = tableau.basicValues[line];
    const segment = tableau.edgeOf[variable];
    const side = value < edges[segment] ? -1 : 1;
    const farEdge = side > 0 ? 1 : 0;
    const slot = ratioTest.run(line, side, side * (value - edges[segment + farEdge]), variable);
    if (slot === SETTLED || slot === STUCK) return slot === SETTLED;
    const edge = (tableau.edgeOf[variable] += farEdge);
    tableau.pivot(line, slot, VARIABLE, variable, edges[edge]);
    tableau.slotPrices[slot] = slopes[segment] + side * ratioTest.price;
    return true;
  }

  private bringInCut(cut: number): boolean {
    const { tableau, program } = this;
    if (tableau.basicCount === tableau.basicValues.length || this.holds(cut)) return false;
    return this.holdConstraint(tableau.appendLine(program.loadCut(cut)), -1, CUT, cut, program.cutBound(cut));
  }

  /** A cut that is held and yet broken shows that the tableau has drifted. */
  private holds(cut: number): boolean {
    const { slotCount, slotKinds, slotItems } = this.tableau;
    for (let slot = 0; slot < slotCount; slot++) {
      if (slotItems[slot] === cut && slotKinds[slot] === CUT) return true;
    }
    return false;
  }

  private holdConstraint(line: number, side: number, kind: number, item: number, bound: number): boolean {
    const { tableau, ratioTest } = this;
    const slot = ratioTest.run(line, side, Math.abs(tableau.basicValues[line] - bound), -1);
    if (slot === STUCK) return false;
    tableau.pivot(line, slot, kind, item, bound);
    tableau.slotPrices[slot] = side * ratioTest.price;
    return true;
  }
}
