import { Certificate } from './certificate';
import { DualSimplex } from './dual-simplex';
import { Program } from './program';
import { Refresher } from './refresh';
import { Tableau } from './tableau';

/** Tries ever harder for a certified answer: warm, then refreshed, then cold, then refreshed again. */
export class Solver {
  private readonly simplex: DualSimplex;
  private readonly certificate: Certificate;
  private readonly refresher: Refresher;

  constructor(
    private readonly program: Program,
    tableau: Tableau,
    private readonly input: StaticArray<f64>,
    output: StaticArray<f64>,
  ) {
    this.simplex = new DualSimplex(program, tableau);
    this.certificate = new Certificate(program, tableau, output);
    this.refresher = new Refresher(program, tableau);
  }

  /** Whether the output now holds a certified optimum for the input. */
  solve(): bool {
    this.program.setInput(this.input);
    for (let start = 0; start < 2; start++) {
      if (this.attempt() || (this.simplex.warm && this.refresher.refresh() && this.attempt())) return true;
      this.reset();
    }
    return false;
  }

  reset(): void {
    this.simplex.warm = false;
  }

  private attempt(): bool {
    return this.simplex.solve() && this.certificate.check();
  }
}
