import type { Opening } from '../inflow/inflow-model';
import type { CutPool } from '../lp/cut-pool';
import {
  createInput,
  createSolution,
  type LinearProgram,
  type LpInput,
  type LpSolution,
  type LpSolver,
} from '../lp/program';
import type { Commitment, LoadBlock } from './markets';
import type { Dispatch } from './dispatch';
import { noShares } from './merit-order';
import { isRealPrice } from './real-prices';
import { finishSpotPrices } from './spot-prices';
import { createStageSolver, startProgram, type StageContext } from './stage-builder';
import { StageOperation } from './stage-operation';
import type { Outcome, StageProblem } from './stage-problem';

/** The extra demand, as a share of the power unit, that tells which side of a kink a price is on. */
const NUDGE = 1e-6;

const shares = noShares();

/**
 * The LP of one stage once its inflow is known. Without `committed` it dispatches every plant (Algorithm 1).
 * With it those plants are fixed, and a method that commits ahead also fixes later stages' ((4-27), (6-2)).
 */
export class DispatchProblem implements StageProblem {
  readonly outcomes: Outcome[];
  /** The output of each of `committed`. Those in the state are taken from it; set the others before solving. */
  readonly committedLevels: Float64Array;
  /** What a unit of each was worth over the stage, in the solve that fixed it. Only prices depend on it. */
  readonly committedWorth: Float64Array;
  readonly operation: StageOperation;
  readonly program: LinearProgram;
  /** The balance row of each of `committed`. */
  readonly committedRows: Int32Array;
  /** Of the last solve. */
  solution: LpSolution;
  private opening: Opening;
  private readonly solver: LpSolver;
  private readonly input: LpInput;
  private readonly openings: Opening[];
  private readonly blocks: LoadBlock[];
  private readonly inflow: Float64Array;

  /** `committed` starts with those in the state, and holds every plant whose lead time is as long as any in it. */
  constructor(
    private readonly context: StageContext,
    readonly stage: number,
    readonly cuts: CutPool,
    readonly committed: Commitment[] = [],
  ) {
    const { system } = context;
    const builder = startProgram(system, cuts);
    const freeLead = committed.reduce((most, { lead }) => Math.min(most, lead - 1), Infinity);
    this.operation = new StageOperation(builder, context, { stage, freeLead, weight: 1 });
    this.program = builder.program;
    this.solver = createStageSolver(context, stage, builder.program);
    this.input = createInput(builder.program);
    this.solution = createSolution(builder.program);
    this.committedRows = Int32Array.from(committed, (commitment) => this.operation.rowOf(commitment));
    this.committedLevels = new Float64Array(committed.length);
    this.committedWorth = new Float64Array(committed.length);
    this.blocks = system.blocks(stage);
    this.inflow = new Float64Array(system.reservoirs.length);
    const { openings, tour, expected } = system.inflows.stages[stage];
    this.opening = expected;
    this.openings = openings;
    this.outcomes = tour().map((opening) => ({ opening, probability: openings[opening].probability }));
  }

  evaluate(state: Float64Array, opening: number, slopes: Float64Array): number {
    const outcome = this.openings[opening];
    this.solveOpening(state, outcome);
    for (let index = 0; index < slopes.length; index++) slopes[index] = 0;
    this.operation.addSlopes(this.solution, outcome, slopes);
    return this.solution.objective;
  }

  advance(state: Float64Array, opening: number, next: Float64Array): void {
    this.solveOpening(state, this.openings[opening]);
    this.readNextState(next);
  }

  reset(): void {
    this.solver.reset();
  }

  /** Solves for any inflow, an opening's or not. Wind and demand are the opening's, by default the expected ones. */
  solve(
    state: Float64Array,
    inflow: Float64Array,
    opening = this.context.system.inflows.stages[this.stage].expected,
  ): void {
    this.setInput(state, inflow, opening);
    this.solution = this.solver.solve(this.input);
  }

  /** The same with a touch more demand everywhere, or with less, which picks a side of any kink. */
  solveBeside(side: 1 | -1 | 0, state: Float64Array, inflow: Float64Array, opening: Opening): void {
    this.setInput(state, inflow, opening);
    this.solveNudged(side);
  }

  private solveNudged(nudges: number): void {
    const { input, operation, context } = this;
    for (const row of operation.balanceRows)
      input.rightHandSides[row] += nudges * NUDGE * context.system.units.power;
    this.solution = this.solver.solve(input);
  }

  private setInput(state: Float64Array, inflow: Float64Array, opening: Opening): void {
    this.opening = opening;
    const { input, committedRows, committedLevels } = this;
    const { due } = this.context.layout;
    this.operation.setInput(input, state, inflow, opening);
    for (let index = 0; index < committedRows.length; index++) {
      if (index < due.length) committedLevels[index] = state[due[index]];
      else input.rightHandSides[committedRows[index]] -= committedLevels[index];
    }
  }

  solveOpening(state: Float64Array, opening: Opening): void {
    const { system, layout } = this.context;
    system.inflows.realise(this.stage, opening, state, layout.lags.at, this.inflow);
    this.solve(state, this.inflow, opening);
  }

  readNextState(next: Float64Array): void {
    this.operation.readNextState(this.solution.values, this.input, next);
  }

  /** All of a dispatch but its prices. */
  readOperation(dispatch: Dispatch): void {
    this.operation.read(this.solution.values, dispatch);
    this.bookCommitted(dispatch);
    dispatch.opening = this.opening;
  }

  /** Read the next state first: finding the prices may take another solve. */
  readDispatch(dispatch: Dispatch, settleKinks: boolean): void {
    this.readOperation(dispatch);
    this.readPrices(dispatch, settleKinks);
  }

  /**
   * The prices of this stage seen alone. At a kink any price between the two sides is a valid dual, and
   * `settleKinks` picks the cost of one more MWh. Where that is a penalty that is not being paid, it is the saving
   * from one less.
   */
  readPrices(dispatch: Dispatch, settleKinks: boolean): void {
    const { realPrices } = this.context.system;
    const { blockPrices, marginalPrices, usesSlack } = dispatch;
    const isReal = (price: number) => isRealPrice(realPrices, price);
    const isSuspect = () => !usesSlack && !marginalPrices.every(isReal);
    this.operation.readDuals(this.solution, dispatch);
    if (settleKinks || isSuspect()) {
      this.solveNudged(1);
      this.operation.readDuals(this.solution, dispatch);
    }
    blockPrices.set(marginalPrices);
    if (isSuspect()) {
      this.solveNudged(-2);
      this.operation.readDuals(this.solution, dispatch);
      blockPrices.set(blockPrices.map((price, at) => (isReal(price) ? price : marginalPrices[at])));
    }
    finishSpotPrices(realPrices, this.blocks, dispatch);
  }

  /** Committed plants are booked in the stage in which they run. */
  private bookCommitted(dispatch: Dispatch): void {
    const { committed, committedLevels, blocks } = this;
    shares.cost = 0;
    for (let index = 0; index < committed.length; index++) {
      const { bus, block, group, plants } = committed[index];
      shares.firstStageThermal = 0;
      plants.addShares(committedLevels[index], shares);
      dispatch.firstStageThermal[bus] += blocks[block].share * shares.firstStageThermal;
      dispatch.firstStageLevels[group] += shares.firstStageThermal;
    }
    dispatch.cost += shares.cost;
  }
}
