import { riskMeasure } from '../case/risk';
import type { Opening } from '../inflow/inflow-model';
import { nearestMix } from '../lp/nearest-mix';
import type { Duals } from '../lp/program';
import { DispatchProblem } from '../model/dispatch-problem';
import type { PolicyModel } from '../model/policy-model';

// A good decision sits on a kink: it commits just enough, or keeps just enough water, for one of the openings.
// Any price between the kink's two sides is then a valid dual of that opening's LP. The right one is that which
// makes the openings' mean the price at which the decision was made, for only then does the decision pay its way.

/** A decision within this share of a unit of a kink is on it. */
export const KINK_TOLERANCE = 1e-4;
/** On a sampled tree, a kink is left alone unless its sides differ by this share of the prices. */
const LEAST_JUMP = 0.05;
const ROUNDING = 1e-9;

/** One path's stage, as it was decided and then revealed. */
export interface Situation {
  state: Float64Array;
  /** The problem that operated it, with its committed levels. */
  problem: DispatchProblem;
  inflow: Float64Array;
  opening: Opening;
  /**
   * The cost's slope that the decision assumed: in the state's coordinates, and then in each of the problem's
   * committed levels. NaN where it assumed none.
   */
  expected: Float64Array;
}

/** Finds the duals at one stage's kinks. It solves apart, so that pricing never changes a decision. */
export class Kinks {
  readonly twin: DispatchProblem;
  /** By coordinate, as in `Situation.expected`. */
  private readonly units: Float64Array;
  private last?: { key: string; duals: Duals[] };

  constructor(
    private readonly model: PolicyModel,
    { stage, cuts, committed }: DispatchProblem,
    private readonly isExact: boolean,
  ) {
    const { layout, system } = model;
    this.twin = new DispatchProblem(model, stage, cuts, committed);
    this.units = new Float64Array(layout.size + committed.length).fill(system.units.power);
    this.units.set(system.storing.map((hydro) => system.units.storage[hydro]));
  }

  /** Undefined where the choice doesn't matter. With `alone`, the decision was made for one outcome and not a mean. */
  duals(situation: Situation, alone: boolean): Duals | undefined {
    if (!this.isExact && !this.matters(situation)) return undefined;
    const { state, problem, opening, expected } = situation;
    const { system, layout } = this.model;
    const { openings } = system.inflows.stages[problem.stage];
    const own = alone ? -1 : openings.indexOf(opening);
    if (own < 0) return this.mix(situation, [situation])[0];

    const key = [state, problem.committedLevels, expected].join();
    if (this.last?.key !== key) {
      const outcomes = openings.map((one) => {
        const inflow = new Float64Array(system.reservoirs.length);
        system.inflows.realise(problem.stage, one, state, layout.lags.at, inflow);
        return { inflow, opening: one };
      });
      this.last = { key, duals: this.mix(situation, outcomes) };
    }
    return this.last.duals[own];
  }

  reset(): void {
    this.twin.reset();
    this.last = undefined;
  }

  private matters(situation: Situation): boolean {
    const [above, below] = [1, -1].map((side) => {
      const direction = this.units.map(() => side);
      return this.solve(situation, situation, direction).misses;
    });
    const jump = Math.hypot(...above.map((miss, at) => miss - below[at]));
    return jump > LEAST_JUMP * this.sizeOf(situation);
  }

  private sizeOf({ expected }: Situation): number {
    return Math.hypot(...expected.map((slope, at) => (slope || 0) * this.units[at]));
  }

  /** By outcome, the valid duals whose mean is nearest to what the decision assumed. */
  private mix(situation: Situation, outcomes: Pick<Situation, 'inflow' | 'opening'>[]): Duals[] {
    const { system } = this.model;
    const chances = Float64Array.from(outcomes, ({ opening }) => opening.probability);
    const cornerAgainst = (direction: Float64Array) => {
      const solved = outcomes.map((outcome) => this.solve(situation, outcome, direction));
      const costs = Float64Array.from(solved, ({ cost }) => cost);
      const weights = outcomes.length > 1 ? riskMeasure(system.risk)(costs, chances) : [1];
      return {
        point: weighed(
          solved.map(({ misses }) => misses),
          weights,
        ),
        solved,
      };
    };
    const enough = ROUNDING * (this.sizeOf(situation) + system.units.cost);
    const mix = nearestMix(cornerAgainst(this.units.map(() => 0)), cornerAgainst, enough);
    const weights = mix.map(({ weight }) => weight);
    return outcomes.map((_, outcome) => {
      const mixed = (part: keyof Duals) =>
        weighed(
          mix.map(({ corner }) => corner.solved[outcome][part]),
          weights,
        );
      return { rowDuals: mixed('rowDuals'), cutSlopes: mixed('cutSlopes') };
    });
  }

  /** With the decision moved a touch against a direction. `misses` are the slopes less the expected ones, by unit. */
  private solve(
    { state, problem, expected }: Situation,
    { inflow, opening }: Pick<Situation, 'inflow' | 'opening'>,
    direction: Float64Array,
  ) {
    const { twin, units } = this;
    const step = KINK_TOLERANCE / (Math.max(...direction.map(Math.abs)) || 1);
    const moved = (value: number, at: number) =>
      Number.isNaN(expected[at]) ? value : value - step * direction[at] * units[at];
    twin.committedLevels.set(problem.committedLevels.map((level, at) => moved(level, state.length + at)));
    twin.solveBeside(this.isExact ? 1 : 0, state.map(moved), inflow, opening);

    const { objective, rowDuals, cutSlopes } = twin.solution;
    const slopes = new Float64Array(units.length);
    twin.operation.addSlopes(twin.solution, opening, slopes);
    twin.committedRows.forEach((row, at) => (slopes[state.length + at] = -rowDuals[row]));
    const misses = slopes.map((slope, at) => (slope - expected[at] || 0) * units[at]);
    return { cost: objective, misses, rowDuals: rowDuals.slice(), cutSlopes: cutSlopes.slice() };
  }
}

function weighed(vectors: Float64Array[], weights: ArrayLike<number>): Float64Array {
  return vectors[0].map((_, at) =>
    vectors.reduce((sum, vector, index) => sum + weights[index] * vector[at], 0),
  );
}
