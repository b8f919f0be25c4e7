import { riskMeasure } from '../../../../../engine';
import {
  createTrainer,
  initialState,
  TwoStageProblem,
  type PolicyModel,
  type StageProblem,
  type Trainer,
} from '../../../../../engine/classroom';
import { sum } from '../numbers';
import { inspect } from './inspect';
import type { Average, Cut, Pass, Solve, Step, StepDetail } from './trace';

/** Runs the engine's own trainer, and writes down each solve that it asks for. */
export class Recorder {
  readonly steps: Step[] = [];
  /** By problem. */
  readonly cuts: Cut[][];
  readonly trainer: Trainer;
  private iteration = 0;
  private pass: Pass = 'forward';
  /** Those since the last average. */
  private solves: Solve[] = [];

  constructor(private readonly model: PolicyModel) {
    this.cuts = model.pools.map(() => []);
    this.trainer = createTrainer(
      model,
      model.buildProblems().map((problem) => this.record(problem)),
    );
  }

  /** One iteration, through the given opening of each stage. */
  iterate(openings: number[]): { trials: number[][]; lowerBound: number } {
    const trials = this.forward(openings);
    this.pass = 'backward';
    for (let problem = trials.length - 1; problem >= 0; problem--) this.cutAt(problem, trials[problem]);
    this.pass = 'bound';
    const lowerBound = this.trainer.lowerBound();
    this.log({ kind: 'bound', average: this.takeAverage() });
    this.iteration++;
    return { trials: trials.map((state) => [...state]), lowerBound };
  }

  private forward(openings: number[]): Float64Array[] {
    const { system, layout } = this.model;
    this.pass = 'forward';
    const trials = this.trainer.forward(openings);
    // Training has no use for the last stage's forward solve, but a class expects to see the path end.
    const last = this.trainer.problems[trials.length];
    const state = trials.at(-1) ?? initialState(system, layout);
    last.advance(state, openings[last.stage], new Float64Array(layout.size));
    return trials;
  }

  private cutAt(problem: number, trial: Float64Array): void {
    const before = this.model.pools[problem].valueAt(trial);
    const only = Array.from({ length: problem + 1 }, (_, each) => (each === problem ? [trial] : []));
    const kept = this.trainer.backward(only) > 0;
    const average = this.takeAverage();
    const { solves, weights, value } = average;
    const slopes = Array.from(trial, (_, at) => sum(solves.map((one, k) => weights[k] * one.slopes[at])));
    const intercept = value - sum(slopes.map((slope, at) => slope * trial[at]));
    const cut = { iteration: this.iteration, intercept, slopes, trial: [...trial] };
    if (kept) this.cuts[problem].push(cut);
    this.log({ kind: 'cut', problem, average, cut, before, kept });
  }

  private takeAverage(): Average {
    const solves = this.solves.splice(0);
    const { outcomes } = this.trainer.problems[solves[0].problem];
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
