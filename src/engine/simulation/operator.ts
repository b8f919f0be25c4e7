import type { Opening } from '../inflow/inflow-model';
import type { Dispatch } from '../model/dispatch';
import { DispatchProblem } from '../model/dispatch-problem';
import type { PolicyModel } from '../model/policy-model';
import type { PreDispatchProblem } from '../model/pre-dispatch-problem';
import type { PolicyName } from '../results/results';
import { ExpectedPlans } from './expected-plans';

/** What a stage brings on one of the paths being simulated. */
export interface Revealed {
  path: number;
  inflow: Float64Array;
  /** For its wind and demand. */
  opening: Opening;
}

interface StageOperator {
  /** Fixes the first-stage plants in `problem`, before the inflow is known. */
  commit?(state: Float64Array, path: number): void;
  problem: DispatchProblem;
  reset(): void;
}

/** Runs the system under one policy, a stage at a time, for any inflow. */
export class Operator {
  private readonly stages: StageOperator[] = [];
  private readonly preDispatch?: PreDispatchProblem;
  /** The inconsistent policy's. They must be fixed for a stage before it is operated. */
  readonly plans?: ExpectedPlans;

  /** `settleKinks`: see `readSpotPrices`. */
  constructor(
    readonly model: PolicyModel,
    policy: PolicyName,
    private readonly settleKinks: boolean,
  ) {
    this.preDispatch = model.buildPreDispatch();
    if (policy === 'inconsistent') this.plans = new ExpectedPlans(model);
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
    { path, inflow, opening }: Revealed,
    next: Float64Array,
    dispatch: Dispatch,
  ): void {
    const operator = (this.stages[stage] ??= this.buildStage(stage));
    operator.commit?.(state, path);
    operator.problem.solve(state, inflow, opening);
    operator.problem.readNextState(next);
    operator.problem.readDispatch(dispatch, this.settleKinks);
  }

  /** Forgets a stage's warm start and frees its solvers' memory. */
  reset(stage: number): void {
    this.stages.at(stage)?.reset();
  }

  private buildStage(stage: number): StageOperator {
    const { model, plans } = this;
    if (plans) {
      const problem = new DispatchProblem(model, stage, model.poolOf(stage), model.system.commitments(stage));
      const commit = (_: Float64Array, path: number) => plans.readDue(path, problem.committedLevels);
      return { commit, problem, reset: () => problem.reset() };
    }
    const built = model.buildStage(stage);
    const reset = () => built.reset();
    if (built instanceof DispatchProblem) return { problem: built, reset };
    return { commit: (state) => built.commit(state), problem: built.recourse, reset };
  }
}
