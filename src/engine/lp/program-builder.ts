import { linearCurve, splitCurve, type CostCurve } from './cost-curve';
import type { CutPool } from './cut-pool';
import type { LinearProgram, Term } from './program';

/** Collects a `LinearProgram`. Each `add` returns the index of what it added. */
export class ProgramBuilder {
  readonly program: LinearProgram;

  constructor(cuts: CutPool, costUnit: number, parameterUnit: number) {
    this.program = { variables: [], rows: [], futures: [], cuts, costUnit, parameterUnit };
  }

  addVariable(curve: CostCurve, unit: number): number {
    return this.program.variables.push({ curve, unit }) - 1;
  }

  addRow(unit: number, rightHandSide = 0): number {
    return this.program.rows.push({ terms: [], rightHandSide, unit }) - 1;
  }

  addTerm(row: number, variable: number, coefficient: number): void {
    if (coefficient !== 0) this.program.rows[row].terms.push({ variable, coefficient });
  }

  /** Adds the variable that lies above the cuts. */
  addFuture(stateVariables: number[], weight: number, laterRows = 0): number {
    const { cuts, costUnit, futures } = this.program;
    const variable = this.addVariable(linearCurve(cuts.floor, Infinity, weight), costUnit);
    futures.push({ variable, stateVariables, laterRows });
    return variable;
  }

  /** Takes the costs of the variables from `first` on out of the objective, and returns a row that sums them. */
  moveCostsToRow(first: number): number {
    const { variables, rows, costUnit } = this.program;
    const row = this.addRow(costUnit);
    for (let variable = first, end = variables.length; variable < end; variable++) {
      const { curve } = variables[variable];
      const { terms, constant } = this.linearise(variable);
      for (const term of terms) this.addTerm(row, term.variable, term.coefficient);
      rows[row].rightHandSide -= constant;
      variables[variable].curve = linearCurve(curve.edges[0], curve.edges[curve.slopes.length]);
    }
    return row;
  }

  /** A variable's cost as a linear expression, over new variables if its curve bends. */
  private linearise(variable: number): { terms: Term[]; constant: number } {
    const { curve, unit } = this.program.variables[variable];
    const { origin, costAtOrigin: constant, pieces } = splitCurve(curve);
    if (pieces.length === 1) return { terms: [{ variable, coefficient: pieces[0].slope }], constant };
    const link = this.addRow(unit, origin);
    this.addTerm(link, variable, 1);
    const terms = pieces.map(({ lower, upper, slope }) => {
      const piece = this.addVariable(linearCurve(lower, upper), unit);
      this.addTerm(link, piece, -1);
      return { variable: piece, coefficient: slope };
    });
    return { terms, constant };
  }
}
