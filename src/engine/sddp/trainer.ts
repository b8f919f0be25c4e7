import { sureHeight } from '../lp/cut-pool';
import type { StageProblem } from '../model/stage-problem';
import type { RiskMeasure } from './risk';

/** A cut must lift the future cost at its trial state by this share to be worth keeping. */
const IMPROVEMENT = 1e-10;

/** The forward and backward passes of SDDP, the same for every method. */
export class Trainer {
  private readonly probabilities: Float64Array[];
  private readonly costs: Float64Array;
  private readonly slopes: Float64Array[];
  /** The last cut made: its intercept, then its slopes. */
  private readonly cut: Float64Array;

  /** `smallCost` is a cost below which improvements are rounding, however small the future cost is. */
  constructor(
    readonly problems: StageProblem[],
    private readonly initialState: Float64Array,
    private readonly risk: RiskMeasure,
    private readonly smallCost: number,
  ) {
    this.probabilities = problems.map(({ outcomes }) =>
      Float64Array.from(outcomes, (one) => one.probability),
    );
    this.costs = new Float64Array(this.probabilities.reduce((most, { length }) => Math.max(most, length), 0));
    this.slopes = Array.from(this.costs, () => new Float64Array(initialState.length));
    this.cut = new Float64Array(initialState.length + 1);
  }

  /** Follows the policy through one opening of each stage. Returns the state left by each problem but the last. */
  forward(openings: number[]): Float64Array[] {
    let state = this.initialState;
    return this.problems.slice(0, -1).map((problem) => {
      const next = new Float64Array(state.length);
      problem.advance(state, problem.stage < 0 ? 0 : openings[problem.stage], next);
      return (state = next);
    });
  }

  /** The backward pass along one sampled path. Nearly every such cut is an improvement, so none is tested for it. */
  cutAlong(states: Float64Array[]): void {
    for (let index = states.length - 1; index >= 0; index--) {
      this.makeCut(index + 1, states[index]);
      this.problems[index].cuts.add(this.cut);
    }
  }

  /** From the last problem to the first, cuts at the states that each one left. Returns how many cuts were kept. */
  backward(trialStates: Float64Array[][]): number {
    let kept = 0;
    for (let index = trialStates.length - 1; index >= 0; index--) {
      const pool = this.problems[index].cuts;
      for (const state of trialStates[index]) {
        const cost = this.makeCut(index + 1, state);
        const lift = sureHeight(this.cut, state) - pool.surelyAt(state);
        if (lift <= IMPROVEMENT * (Math.abs(cost) + this.smallCost)) continue;
        pool.add(this.cut);
        kept++;
      }
    }
    return kept;
  }

  lowerBound(): number {
    return this.makeCut(0, this.initialState);
  }

  /** Solves every outcome of a problem from a state, and returns the cost at which the cut touches. */
  private makeCut(index: number, state: Float64Array): number {
    const { costs, slopes, cut } = this;
    const problem = this.problems[index];
    const { outcomes } = problem;
    for (let outcome = 0; outcome < outcomes.length; outcome++) {
      costs[outcome] = problem.evaluate(state, outcomes[outcome].opening, slopes[outcome]);
    }
    const weights = this.risk(costs, this.probabilities[index]);
    let cost = 0;
    cut.fill(0);
    for (let outcome = 0; outcome < outcomes.length; outcome++) {
      cost += weights[outcome] * costs[outcome];
      for (let at = 0; at < state.length; at++) cut[at + 1] += weights[outcome] * slopes[outcome][at];
    }
    cut[0] = cost;
    for (let at = 0; at < state.length; at++) cut[0] -= cut[at + 1] * state[at];
    return cost;
  }
}
