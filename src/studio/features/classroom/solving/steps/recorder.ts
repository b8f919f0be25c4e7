import { riskMeasure } from '../../../../../engine/case';
import {
  alongPaths,
  Chain,
  runPass,
  TwoStageProblem,
  type PolicyModel,
  type StageProblem,
  type CutWatcher,
} from '../../../../../engine/classroom';
import { sum } from '../numbers';
import { inspect } from './inspect';
import type { Average, Cut, Pass, Solve, Step, StepDetail } from './trace';

/** Runs the engine's own pass, and writes down each solve that it asks for. */
export class Recorder {
  readonly steps: Step[] = [];
  /** By problem. */
  readonly cuts: Cut[][];
  readonly chain: Chain;
  private iteration = 0;
  private pass: Pass = 'forward';
  /** Those since the last average. */
  private solves: Solve[] = [];

  constructor(private readonly model: PolicyModel) {
    this.cuts = model.pools.map(() => []);
    this.chain = new Chain(
      model,
      model.buildProblems().map((problem) => this.record(problem)),
    );
  }

  /** One iteration, through the given opening of each stage. */
  iterate(openings: number[]): { trials: number[][]; lowerBound: number } {
    const source = { visit: () => this.forward(openings) };
    const { trials, lowerBound } = runPass(this.chain, source, this.logCut);
    this.log({ kind: 'bound', average: this.takeAverage() });
    this.iteration++;
    return { trials: trials.map(([state]) => [...state]), lowerBound };
  }

  private forward(openings: number[]): Float64Array[][] {
    const { chain } = this;
    this.pass = 'forward';
    const trials = alongPaths(chain, [openings]).visit();
    // Training has no use for the last stage's forward solve, but a class expects to see the path end.
    chain.advance(trials.length, trials.at(-1)?.[0] ?? chain.initialState, openings[openings.length - 1]);
    this.pass = trials.length > 0 ? 'backward' : 'bound';
    return trials;
  }

  private readonly logCut: CutWatcher = ({ problem, trial, cut: [intercept, ...slopes], kept }) => {
    const cut = { iteration: this.iteration, intercept, slopes, trial: [...trial] };
    const before = this.model.pools[problem].valueAt(trial);
    if (kept) this.cuts[problem].push(cut);
    this.log({ kind: 'cut', problem, average: this.takeAverage(), cut, before, kept });
    if (problem === 0) this.pass = 'bound';
  };

  private takeAverage(): Average {
    const solves = this.solves.splice(0);
    const { outcomes } = this.chain.problems[solves[0].problem];
    const weights = riskMeasure(this.model.system.risk)(
      Float64Array.from(solves, ({ objective }) => objective),
      Float64Array.from(outcomes, ({ probability }) => probability),
    );
    const value = sum(solves.map(({ objective }, outcome) => weights[outcome] * objective));
    return { solves, weights: [...weights], value };
  }

  private log(detail: StepDetail): void {
    this.steps.push({
      ...detail,
      iteration: this.iteration,
      cutCounts: this.cuts.map(({ length }) => length),
    });
  }

  private record(problem: StageProblem): StageProblem {
    const holdsAllOpenings = problem instanceof TwoStageProblem;
    const solveAndLog = (state: Float64Array, opening: number) => {
      const solve = inspect(this.model, problem, state, opening);
      const hasOpening = problem.stage >= 0 && (this.pass === 'forward' || !holdsAllOpenings);
      this.log({ kind: 'solve', pass: this.pass, solve, opening: hasOpening ? opening : undefined });
      return solve;
    };
    return {
      stage: problem.stage,
      cuts: problem.cuts,
      // In the case's order, which is how the class reads them, and not the order that solves fastest.
      outcomes: problem.outcomes.toSorted((a, b) => a.opening - b.opening),
      evaluate: (state, opening, slopes) => {
        const solve = solveAndLog(state, opening);
        this.solves.push(solve);
        slopes.set(solve.slopes);
        return solve.objective;
      },
      advance(state, opening, next) {
        next.set(solveAndLog(state, opening).branches[holdsAllOpenings ? opening : 0].next);
      },
      reset: () => problem.reset(),
    };
  }
}
