import { Certificate } from './certificate';
import { CutSearch } from './cut-table';
import { DualSimplex } from './dual-simplex';
import { Program } from './program';
import { Refresher } from './refresh';
import { Selection } from './selection';
import { Tableau } from './tableau';

/** Tries ever harder for a certified answer: warm, then refreshed, then cold, then refreshed again. */
export class Solver {
  private readonly simplex: DualSimplex;
  private readonly certificate: Certificate;
  private readonly refresher: Refresher;

  constructor(
    private readonly program: Program,
    private readonly tableau: Tableau,
    private readonly selection: Selection | null,
    private readonly input: StaticArray<f64>,
    output: StaticArray<f64>,
  ) {
    this.simplex = new DualSimplex(program, tableau);
    this.certificate = new Certificate(program, tableau, output);
    this.refresher = new Refresher(program, tableau);
  }

  /** Whether the output now holds a certified optimum for the input. */
  solve(): bool {
    const selection = this.selection;
    this.program.setInput(this.input);
    const solved = this.solveUnder(selection ? selection.nextTable() : this.program.pool.search);
    if (solved && selection) selection.noteOptimum(this.tableau);
    return solved;
  }

  private solveUnder(cuts: CutSearch): bool {
    for (let start = 0; start < 2; start++) {
      if (this.attempt(cuts) || (this.simplex.warm && this.refresher.refresh() && this.attempt(cuts)))
        return true;
      this.reset();
    }
    return false;
  }

  reset(): void {
    this.simplex.warm = false;
  }

  private attempt(cuts: CutSearch): bool {
    return this.simplex.solve(cuts) && this.certificate.check();
  }
}
