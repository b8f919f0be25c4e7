import { commitmentsByBus } from '../../model/commitments';
import { Dispatch } from '../../model/dispatch';
import { DispatchProblem } from '../../model/dispatch-problem';
import type { PolicyModel } from '../../model/policy-model';
import type { PreDispatchProblem } from '../../model/pre-dispatch-problem';
import { readDispatch } from '../../model/read-dispatch';
import type { PolicyName } from '../results';

interface StageOperator {
  /** Fixes the first-stage plants in `problem`, before the inflow is known. */
  commit?(state: Float64Array): void;
  problem: DispatchProblem;
  reset(): void;
}

/** Runs the system under one policy, a stage at a time, for any inflow. */
export class Operator {
  private readonly stages: StageOperator[] = [];
  private readonly preDispatch?: PreDispatchProblem;
  /** The state that the inconsistent policy last expected to leave. */
  readonly expectedState: Float64Array;

  /** `settleKinks`: see `readSpotPrices`. */
  constructor(
    readonly model: PolicyModel,
    private readonly policy: PolicyName,
    private readonly settleKinks: boolean,
  ) {
    this.preDispatch = model.buildPreDispatch();
    this.expectedState = new Float64Array(model.layout.size);
  }

  /** The state on entering the first stage. */
  start(lags?: Float64Array): Float64Array {
    const state = this.model.layout.initialState(lags);
    this.preDispatch?.advance(state, 0, state);
    this.preDispatch?.reset();
    return state;
  }

  /** Writes what happens in a stage to `dispatch`, and the state that it leaves to `next`. */
  operate(
    stage: number,
    state: Float64Array,
    inflow: Float64Array,
    next: Float64Array,
    dispatch: Dispatch,
  ): void {
    const operator = (this.stages[stage] ??= this.buildStage(stage));
    operator.commit?.(state);
    operator.problem.solve(state, inflow);
    operator.problem.readNextState(next);
    operator.problem.readDispatch(dispatch, this.settleKinks);
  }

  /** Forgets a stage's warm start and frees its solvers' memory. */
  reset(stage: number): void {
    this.stages.at(stage)?.reset();
  }

  private buildStage(stage: number): StageOperator {
    const built = this.model.buildStage(stage);
    const reset = () => built.reset();
    if (!(built instanceof DispatchProblem)) {
      return { commit: (state) => built.commit(state), problem: built.recourse, reset };
    }
    return this.policy === 'inconsistent' ? this.commitOnExpectation(built) : { problem: built, reset };
  }

  /** The inconsistent policy: plan for the expected inflow, then live with the plants that the plan chose. */
  private commitOnExpectation(plan: DispatchProblem): StageOperator {
    const { system, layout } = this.model;
    const { stage, cuts } = plan;
    const commitments = commitmentsByBus(system, stage);
    const problem = new DispatchProblem(this.model, stage, cuts, commitments);
    const expected = new Float64Array(system.reservoirs.length);
    const planned = new Dispatch(system);
    return {
      problem,
      commit: (state) => {
        system.inflows.realise(stage, system.inflows.stages[stage].expected, state, layout.lags.at, expected);
        plan.solve(state, expected);
        plan.readNextState(this.expectedState);
        readDispatch(system, plan.block, plan.solution.values, planned);
        for (let index = 0; index < commitments.length; index++) {
          problem.committedLevels[index] = planned.firstStageThermal[commitments[index].bus];
        }
      },
      reset() {
        plan.reset();
        problem.reset();
      },
    };
  }
}
