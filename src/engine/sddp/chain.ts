import { sureHeight } from '../lp/cut-pool';
import type { Numbers } from '../lp/growing-array';
import type { PolicyModel } from '../model/policy-model';
import type { StageProblem } from '../model/stage-problem';
import { riskMeasure, type RiskMeasure } from '../case/risk';

/** A cut must lift the future cost at its trial state by this share to be worth keeping. */
const IMPROVEMENT = 1e-10;
/** A share of the cost unit that counts as next to nothing. */
const SMALL_COST = 1e-2;

/** A policy's stage problems in order, and what SDDP asks of them. */
export class Chain {
  readonly initialState: Float64Array;
  private readonly risk: RiskMeasure;
  private readonly probabilities: Float64Array[];
  private readonly costs: Float64Array;
  private readonly slopes: Float64Array[];
  private readonly cut: Float64Array;

  constructor(
    readonly model: PolicyModel,
    readonly problems: StageProblem[] = model.buildProblems(),
  ) {
    const { layout, system } = model;
    this.initialState = layout.initialState();
    this.risk = riskMeasure(system.risk);
    this.probabilities = problems.map(({ outcomes }) =>
      Float64Array.from(outcomes, (one) => one.probability),
    );
    this.costs = new Float64Array(this.probabilities.reduce((most, { length }) => Math.max(most, length), 0));
    this.slopes = Array.from(this.costs, () => new Float64Array(layout.size));
    this.cut = new Float64Array(layout.size + 1);
  }

  /** The state that a problem leaves under one opening. */
  advance(problem: number, state: Float64Array, opening: number): Float64Array {
    const next = new Float64Array(state.length);
    this.problems[problem].advance(state, opening, next);
    return next;
  }

  /**
   * Solves every outcome of a problem from a state, and weighs their costs and slopes. `cut` is the plane that
   * touches there (3-8): its intercept, then its slopes. The next call overwrites it.
   */
  solveOutcomes(index: number, state: Float64Array, inReverse = false): { cost: number; cut: Float64Array } {
    const { costs, slopes, cut } = this;
    const problem = this.problems[index];
    const { outcomes } = problem;
    for (let step = 0; step < outcomes.length; step++) {
      const outcome = inReverse ? outcomes.length - 1 - step : step;
      costs[outcome] = problem.evaluate(state, outcomes[outcome].opening, slopes[outcome]);
    }
    const weights = this.risk(costs, this.probabilities[index]);
    let cost = 0;
    cut.fill(0);
    for (let outcome = 0; outcome < outcomes.length; outcome++) {
      const weight = weights[outcome];
      const own = slopes[outcome];
      cost += weight * costs[outcome];
      for (let at = 0; at < own.length; at++) cut[at + 1] += weight * own[at];
    }
    cut[0] = cost;
    for (let at = 0; at < state.length; at++) cut[0] -= cut[at + 1] * state[at];
    return { cost, cut };
  }

  /** Whether a cut raises a problem's future cost at a state by more than rounding. */
  lifts(problem: number, cut: Numbers, state: Float64Array): boolean {
    const height = sureHeight(cut, state);
    const least = IMPROVEMENT * (Math.abs(height) + SMALL_COST * this.model.system.units.cost);
    return height - this.problems[problem].cuts.surelyAt(state) > least;
  }

  lowerBound(): number {
    return this.solveOutcomes(0, this.initialState).cost;
  }

  /** Forgets the warm starts and frees the solvers' memory. */
  reset(): void {
    for (const problem of this.problems) problem.reset();
  }
}
