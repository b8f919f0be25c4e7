import { createSolution, type LinearProgram, type LpInput, type LpSolution } from '../program';
import { Certificate } from './certificate';
import { DualSimplex } from './dual-simplex';
import { ScaledProgram } from './scaled-program';

/** Beyond this many tableau entries, dense pivots lose to HiGHS's sparse ones. */
const LARGEST_TABLEAU = 60_000;

export function suitsFastPath({ variables, rows, futures }: LinearProgram): boolean {
  if (futures.length !== 1) return false;
  return (
    variables.length * (rows.length + Math.min(rows.length, futures[0].stateVariables.length)) <=
    LARGEST_TABLEAU
  );
}

/** The fast path: an answer with a certificate, or none. */
export class FastSolver {
  private readonly program: ScaledProgram;
  private readonly simplex: DualSimplex;
  private readonly certificate: Certificate;
  private readonly solution: LpSolution;

  constructor(program: LinearProgram) {
    this.program = new ScaledProgram(program);
    this.simplex = new DualSimplex(this.program);
    this.certificate = new Certificate(this.program);
    this.solution = createSolution(program);
  }

  trySolve(input: LpInput): LpSolution | undefined {
    this.program.setInput(input);
    // Rounding builds up in a tableau that is kept, so a failure first gets a fresh one.
    for (let attempt = 0; attempt < 2; attempt++) {
      if (this.simplex.solve() && this.certificate.check(this.simplex.tableau, this.solution))
        return this.solution;
      this.simplex.reset();
    }
    return undefined;
  }

  reset(): void {
    this.simplex.reset();
  }
}
