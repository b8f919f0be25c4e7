import type { Highs } from 'highs';
import { FastSolver, suitsFastPath } from './fast/fast-solver';
import { Kernel } from './fast/kernel';
import { PoolCopies } from './fast/pool-copies';
import { HighsSolver } from './highs/highs-solver';
import { PreciseSolver, suitsPreciseSolver } from './precise/precise-solver';
import { SolverError, type LinearProgram, type LpInput, type LpSolution, type LpSolver } from './program';

/** How many LPs each solver answered. */
export interface SolveCounts {
  fastPath: number;
  highs: number;
  /** Absent if there were none. */
  precise?: number;
}

export interface SolverNeeds {
  /** The fast path may leave out cuts that have long been slack. Its optimum is then a lower bound. */
  selectsCuts?: boolean;
  /** Prices lie too far apart for HiGHS. With `always`, even the fast path's safe but low answers won't do. */
  precise?: 'always' | 'asFallback';
}

/** Makes the solver for each LP, and counts the answers. With `highs`, the fast path is off. */
export class Solvers {
  counts: SolveCounts = { fastPath: 0, highs: 0 };
  readonly fastPath?: { kernel: Kernel; copies: PoolCopies };

  constructor(
    readonly highs: Highs,
    readonly choice: 'auto' | 'highs',
    /** The work goes a stage at a time, so the fast path need hold only one stage's cuts. */
    readonly goesByStage = false,
  ) {
    const kernel = choice === 'auto' ? Kernel.create() : undefined;
    if (kernel) this.fastPath = { kernel, copies: new PoolCopies(kernel) };
  }

  create(program: LinearProgram, needs: SolverNeeds = {}): LpSolver {
    return new FallbackSolver(this, program, needs);
  }

  /** The counts since the last call. */
  takeCounts(): SolveCounts {
    const taken = this.counts;
    this.counts = { fastPath: 0, highs: 0 };
    return taken;
  }
}

/** Asks the fast path first, HiGHS for whatever that can't prove, and the precise solver where HiGHS can't serve. */
class FallbackSolver implements LpSolver {
  private readonly fast?: FastSolver;
  private readonly skipsHighs: boolean;
  private highs?: HighsSolver;
  private precise?: PreciseSolver;

  constructor(
    private readonly solvers: Solvers,
    private readonly program: LinearProgram,
    { selectsCuts = false, precise }: SolverNeeds,
  ) {
    this.skipsHighs = precise !== undefined && suitsPreciseSolver(program);
    if (!solvers.fastPath || !suitsFastPath(program) || (this.skipsHighs && precise === 'always')) return;
    const { kernel, copies } = solvers.fastPath;
    this.fast = new FastSolver(kernel, program, copies.of(program.cuts, solvers.goesByStage), selectsCuts);
  }

  solve(input: LpInput): LpSolution {
    const solution = this.fast?.trySolve(input);
    if (solution) {
      this.solvers.counts.fastPath++;
      return solution;
    }
    if (this.skipsHighs) return this.solvePrecisely(input);
    try {
      return this.solveWithHighs(input);
    } catch (error) {
      if (!(error instanceof SolverError) || !suitsPreciseSolver(this.program)) throw error;
      this.highs?.reset();
      return this.solvePrecisely(input);
    }
  }

  reset(): void {
    this.fast?.reset();
    this.highs?.reset();
  }

  private solveWithHighs(input: LpInput): LpSolution {
    const { solvers, program } = this;
    // With several futures, every cut as a row of each would swamp the LP.
    const plain = solvers.choice === 'highs' && program.futures.length === 1;
    this.highs ??= new HighsSolver(solvers.highs, program, plain ? 'all' : 'on-demand');
    const solution = this.highs.solve(input);
    solvers.counts.highs++;
    return solution;
  }

  private solvePrecisely(input: LpInput): LpSolution {
    const { counts } = this.solvers;
    counts.precise = (counts.precise ?? 0) + 1;
    return (this.precise ??= new PreciseSolver(this.program)).solve(input);
  }
}
