import { createTrainer, type PolicyModel, type StageProblem } from '../../../../../engine/classroom';
import { MOST_ROUNDS } from '../exact-policy';
import { traceCurve, type Curve, type Tangent } from './curve';

/**
 * The true cost of the stages after one problem, from any state. It trains on the whole subtree below that
 * state until no cut can be improved. Cuts hold everywhere, so each answer makes the next one quicker.
 */
export class ExactFuture {
  /** The problem whose future this is, then the later ones. */
  private readonly problems: StageProblem[];

  constructor(
    private readonly model: PolicyModel,
    problem: number,
  ) {
    this.problems = model.buildProblems().slice(problem);
  }

  /** Against one reservoir's storage, with the rest of the state as it is in `held`. */
  curve(held: number[], hydro: number, mostProbes?: number): Curve {
    const { minStorage, maxStorage } = this.model.system.reservoirs[hydro];
    const probe = (storage: number) => this.tangent(Float64Array.from(held.with(hydro, storage)), hydro);
    const curve = traceCurve(probe, minStorage, maxStorage, mostProbes);
    for (const problem of this.problems) problem.reset();
    return curve;
  }

  private tangent(state: Float64Array, hydro: number): Tangent {
    const trainer = createTrainer(this.model, this.problems);
    let rounds = 0;
    while (trainer.backward(this.reachable(state)) > 0 && rounds < MOST_ROUNDS) rounds++;
    const { cuts } = this.problems[0];
    const y = cuts.valueAt(state);
    const slope = y > cuts.floor ? cuts.data[cuts.highest(state) * cuts.width + 1 + hydro] : 0;
    return { x: state[hydro], y, slope };
  }

  /** The states that each problem but the last may leave, if the first leaves `start`. */
  private reachable(start: Float64Array): Float64Array[][] {
    const { inflows } = this.model.system;
    const levels = this.problems.length > 1 ? [[start]] : [];
    for (const problem of this.problems.slice(1, -1)) {
      const follow = (state: Float64Array) =>
        inflows.stages[problem.stage].openings.map((_, opening) => {
          const next = new Float64Array(state.length);
          problem.advance(state, opening, next);
          return next;
        });
      levels.push(levels[levels.length - 1].flatMap(follow));
    }
    return levels;
  }
}
