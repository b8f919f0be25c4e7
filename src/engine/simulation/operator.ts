import { areEqual } from '../basics/typed-arrays';
import type { Opening } from '../inflow/inflow-model';
import type { Dispatch } from '../model/dispatch';
import { DispatchProblem } from '../model/dispatch-problem';
import type { PolicyModel } from '../model/policy-model';
import type { PreDispatchProblem } from '../model/pre-dispatch-problem';
import type { PolicyName } from '../results/results';
import { ExpectedPlans } from './expected-plans';
import { PathPrices } from './path-prices';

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
  private readonly pathPrices: PathPrices;

  /** Without `withPrices`, its dispatches have none. The decisions are the same either way. */
  constructor(
    readonly model: PolicyModel,
    policy: PolicyName,
    public withPrices: boolean,
  ) {
    this.preDispatch = model.buildPreDispatch();
    if (policy === 'inconsistent') this.plans = new ExpectedPlans(model);
    this.pathPrices = new PathPrices(model, policy === 'inconsistent');
  }

  private get prices(): PathPrices | undefined {
    return this.withPrices ? this.pathPrices : undefined;
  }

  /** The state on entering the first stage. */
  start(lags?: Float64Array): Float64Array {
    const state = this.model.layout.initialState(lags);
    this.preDispatch?.advance(state, 0, state);
    this.preDispatch?.reset();
    return state;
  }

  /** Starts some paths, and returns their states. */
  begin(lags: Float64Array[]): Float64Array[] {
    const startFrom = (own: Float64Array) => {
      const state = this.start(own);
      const slopes = this.prices && this.preDispatch?.solve(state).cutSlopes.slice();
      this.preDispatch?.reset();
      return { state, slopes };
    };
    const first = startFrom(lags[0]);
    const starts = lags.map((own) => (areEqual(own, lags[0]) ? first : startFrom(own)));
    this.plans?.begin(lags.length);
    this.prices?.begin(starts.map(({ slopes }) => slopes));
    return starts.map(({ state }) => state.slice());
  }

  /** Gives a path all that is remembered of one with the same history. */
  copy(from: number, to: number): void {
    this.plans?.copy(from, to);
    this.prices?.copy(from, to);
  }

  /** Writes what happens in a stage to `dispatch`, and the state that it leaves to `next`. */
  operate(
    stage: number,
    state: Float64Array,
    { path, inflow, opening }: Revealed,
    next: Float64Array,
    dispatch: Dispatch,
  ): void {
    const { commit, problem } = (this.stages[stage] ??= this.buildStage(stage));
    commit?.(state, path);
    problem.solve(state, inflow, opening);
    problem.readNextState(next);
    problem.readOperation(dispatch);
    dispatch.inflow.set(inflow);
    this.prices?.read(path, { state, problem, inflow, opening }, dispatch);
  }

  /** Forgets a stage's warm start and frees its solvers' memory. */
  reset(stage: number): void {
    this.stages.at(stage)?.reset();
    this.prices?.reset(stage);
  }

  private buildStage(stage: number): StageOperator {
    const { model, plans } = this;
    if (plans) {
      const problem = new DispatchProblem(model, stage, model.poolOf(stage), model.system.commitments(stage));
      const commit = (_: Float64Array, path: number) => plans.commit(path, problem);
      return { commit, problem, reset: () => problem.reset() };
    }
    const built = model.buildStage(stage);
    const reset = () => built.reset();
    if (built instanceof DispatchProblem) return { problem: built, reset };
    return { commit: (state) => built.commit(state), problem: built.recourse, reset };
  }
}
