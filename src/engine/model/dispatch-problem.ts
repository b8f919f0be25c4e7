import { clamp } from '../case/numbers';
import type { CutPool } from '../lp/cut-pool';
import { createInput, createSolution, type LpInput, type LpSolution, type LpSolver } from '../lp/program';
import { commitmentsInState, type Commitment } from './commitments';
import type { Dispatch } from './dispatch';
import { DispatchBlock } from './dispatch-block';
import { commitsAhead } from './method';
import { addCommitted, readDispatch, readWater } from './read-dispatch';
import { readSpotPrices } from './spot-prices';
import {
  addCommitments,
  addIdleCommitments,
  createStageSolver,
  startProgram,
  type StageContext,
} from './stage-builder';
import type { Outcome, StageProblem } from './stage-problem';

/**
 * The LP of one stage once its inflow is known. Without `committed` it dispatches every plant (Algorithm 1).
 * With it those plants are fixed, and a method that commits ahead also fixes next stage's ((4-27), (6-2)).
 */
export class DispatchProblem implements StageProblem {
  readonly outcomes: Outcome[];
  /** The output of each of `committed`. Taken from the state if it is there; otherwise set it before solving. */
  readonly committedLevels: Float64Array;
  readonly block: DispatchBlock;
  /** Of the last solve. */
  solution: LpSolution;
  private readonly solver: LpSolver;
  private readonly input: LpInput;
  private readonly demands: Float64Array;
  private readonly nextCommitments: Commitment[];
  private readonly nextCommitmentVariables: number[];
  private readonly inflow: Float64Array;
  private readonly spilled: Float64Array;

  constructor(
    private readonly context: StageContext,
    readonly stage: number,
    readonly cuts: CutPool,
    private readonly committed: Commitment[] = [],
  ) {
    const { system, method, layout } = context;
    const builder = startProgram(system, cuts);
    const plants = committed.length > 0 ? 'flexible' : 'all';
    this.block = new DispatchBlock(builder, system, { stage, layout, plants, weight: 1, parametersAt: 0 });
    const isLast = stage === system.stages - 1;
    this.nextCommitments = isLast ? [] : commitmentsInState(system, method, stage + 1);
    this.nextCommitmentVariables = isLast
      ? addIdleCommitments(builder, system, layout.commitments.size)
      : addCommitments(builder, system, this.nextCommitments, system.discount);
    builder.addFuture([...this.block.storages, ...this.nextCommitmentVariables], system.discount);

    this.solver = createStageSolver(context, stage, builder.program);
    this.input = createInput(builder.program);
    this.solution = createSolution(builder.program);
    this.demands = Float64Array.from(system.markets(stage), ({ demand }) => demand);
    this.committedLevels = new Float64Array(committed.length);
    this.inflow = new Float64Array(system.reservoirs.length);
    this.spilled = new Float64Array(system.reservoirs.length);
    const { openings, dryToWet } = system.inflows.stages[stage];
    this.outcomes = dryToWet.map((opening) => ({ opening, probability: openings[opening].probability }));
  }

  evaluate(state: Float64Array, opening: number, slopes: Float64Array): number {
    const { system, layout } = this.context;
    this.solveOpening(state, opening);
    for (let index = 0; index < slopes.length; index++) slopes[index] = 0;
    this.block.addWaterSlopes(this.solution, system.inflows.stages[this.stage].openings[opening], slopes);
    for (let index = 0; index < layout.commitments.size; index++) {
      const row = this.block.balanceRows[this.committed[index].bus];
      slopes[layout.commitments.at + index] = -this.solution.rowDuals[row];
    }
    return this.solution.objective;
  }

  advance(state: Float64Array, opening: number, next: Float64Array): void {
    this.solveOpening(state, opening);
    this.readNextState(next);
  }

  reset(): void {
    this.solver.reset();
  }

  /** Solves for any inflow, an opening's or not. */
  solve(state: Float64Array, inflow: Float64Array): void {
    const { input, block, committed, committedLevels, demands } = this;
    const inState = commitsAhead(this.context.method);
    for (let bus = 0; bus < demands.length; bus++)
      input.rightHandSides[block.balanceRows[bus]] = demands[bus];
    for (let index = 0; index < committed.length; index++) {
      if (inState) committedLevels[index] = state[this.context.layout.commitments.at + index];
      input.rightHandSides[block.balanceRows[committed[index].bus]] -= committedLevels[index];
    }
    block.setWater(input, state, inflow);
    this.solution = this.solver.solve(input);
  }

  readNextState(next: Float64Array): void {
    const { system, layout } = this.context;
    const { values } = this.solution;
    const { parameters } = this.input;
    readWater(system, this.block, values, next, this.spilled);
    for (let index = 0; index < this.nextCommitments.length; index++) {
      const { min, max } = this.nextCommitments[index].plants;
      next[layout.commitments.at + index] = clamp(values[this.nextCommitmentVariables[index]], min, max);
    }
    for (let lag = 0; lag < parameters.length; lag++) next[layout.lags.at + lag] = parameters[lag];
  }

  /** Read the next state first: finding the prices may take another solve. */
  readDispatch(dispatch: Dispatch, settleKinks: boolean): void {
    const { solver, input, solution, block } = this;
    const { system } = this.context;
    readDispatch(system, block, solution.values, dispatch);
    addCommitted(this.committed, this.committedLevels, dispatch);
    readSpotPrices(
      system,
      { solver, input, solution, balanceRows: block.balanceRows },
      dispatch,
      settleKinks,
    );
  }

  private solveOpening(state: Float64Array, opening: number): void {
    const { system, layout } = this.context;
    const { inflows } = system;
    inflows.realise(
      this.stage,
      inflows.stages[this.stage].openings[opening],
      state,
      layout.lags.at,
      this.inflow,
    );
    this.solve(state, this.inflow);
  }
}
