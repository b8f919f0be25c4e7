import type { Highs } from 'highs';
import { FastSolver, suitsFastPath } from './fast/fast-solver';
import { Kernel } from './fast/kernel';
import { HighsSolver } from './highs/highs-solver';
import type { LinearProgram, LpInput, LpSolution, LpSolver } from './program';

/** How many LPs each solver answered. */
export interface SolveCounts {
  fastPath: number;
  highs: number;
}

/** Makes the solver for each LP, and counts the answers. With `highs`, the fast path is off. */
export class Solvers {
  readonly counts: SolveCounts = { fastPath: 0, highs: 0 };
  readonly kernel?: Kernel;

  constructor(
    readonly highs: Highs,
    readonly choice: 'auto' | 'highs',
  ) {
    if (choice === 'auto') this.kernel = Kernel.create();
  }

  /** With `selectsCuts`, the fast path may leave out cuts that have long been slack. Its optimum is then a lower bound. */
  create(program: LinearProgram, selectsCuts = false): LpSolver {
    return new FallbackSolver(this, program, selectsCuts);
  }

  /** The counts since the last call. */
  takeCounts(): SolveCounts {
    const taken = { ...this.counts };
    this.counts.fastPath = this.counts.highs = 0;
    return taken;
  }
}

/** Asks the fast path first, and HiGHS for whatever that can't prove. */
class FallbackSolver implements LpSolver {
  private readonly fast?: FastSolver;
  private highs?: HighsSolver;

  constructor(
    private readonly solvers: Solvers,
    private readonly program: LinearProgram,
    selectsCuts: boolean,
  ) {
    if (solvers.kernel && suitsFastPath(program))
      this.fast = new FastSolver(solvers.kernel, program, selectsCuts);
  }

  solve(input: LpInput): LpSolution {
    const { solvers, program } = this;
    const solution = this.fast?.trySolve(input);
    if (solution) {
      solvers.counts.fastPath++;
      return solution;
    }
    // With several futures, every cut as a row of each would swamp the LP.
    const plain = solvers.choice === 'highs' && program.futures.length === 1;
    this.highs ??= new HighsSolver(solvers.highs, program, plain ? 'all' : 'on-demand');
    solvers.counts.highs++;
    return this.highs.solve(input);
  }

  reset(): void {
    this.fast?.reset();
    this.highs?.reset();
  }
}
