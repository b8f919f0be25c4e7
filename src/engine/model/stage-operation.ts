import { clamp } from '../basics/numbers';
import type { InflowModel, Opening } from '../inflow/inflow-model';
import type { Duals, LpInput, LpSolution } from '../lp/program';
import type { ProgramBuilder } from '../lp/program-builder';
import { commitmentsInState } from './commitments';
import type { Commitment } from './markets';
import { slackCost, type Dispatch } from './dispatch';
import { PowerBalance, type BalanceOptions } from './power-balance';
import {
  addCarriedCommitments,
  laterRows,
  type CommitmentVariable,
  type StageContext,
} from './stage-builder';
import { WaterBalance } from './water-balance';

/**
 * All that follows one opening of a stage, as part of an LP: the power and the water, the commitments that are
 * then made for later stages, and the future cost of the state that they leave.
 */
export class StageOperation {
  /** By load block, and then by bus. */
  readonly balanceRows: number[];
  readonly water: WaterBalance;
  private readonly blocks: PowerBalance[];
  private readonly stage: number;
  private readonly inflows: InflowModel;
  private readonly volumePerFlow: number;
  /** By balance row, before any opening's factors. */
  private readonly demands: Float64Array;
  /** The balance row of each commitment in the state. */
  private readonly carriedRows: Int32Array;
  private readonly made: CommitmentVariable[];
  /** Where the state's parts that pass through start among the LP's parameters. */
  private readonly waitingAt: number;
  private readonly lagsAt: number;

  constructor(
    builder: ProgramBuilder,
    private readonly context: StageContext,
    options: BalanceOptions,
  ) {
    const { system, method, layout } = context;
    const { stage, weight } = options;
    this.stage = stage;
    this.blocks = system.blocks(stage).map((_, block) => new PowerBalance(builder, system, block, options));
    this.balanceRows = this.blocks.flatMap(({ rows }) => rows);
    this.demands = Float64Array.from(this.balanceRows, (row) => builder.program.rows[row].rightHandSide);
    this.inflows = system.inflows;
    this.volumePerFlow = system.volumePerFlow;
    this.water = new WaterBalance(builder, system, this.blocks, options);
    this.carriedRows = Int32Array.from(commitmentsInState(system, method, stage), (one) => this.rowOf(one));

    const newest = layout.leads.map((lead, commitment) => ({ commitment, ahead: lead }));
    this.made = addCarriedCommitments(builder, context, stage, newest, weight);
    this.waitingAt = builder.program.futures.length * (layout.waiting.size + layout.lags.size);
    this.lagsAt = this.waitingAt + layout.waiting.size;
    const stateVariables = [...this.water.storages, ...this.made.map(({ variable }) => variable)];
    builder.addFuture(stateVariables, weight * system.discount, laterRows(system));
  }

  rowOf({ block, bus }: Commitment): number {
    return this.blocks[block].rows[bus];
  }

  /** Sets the demand left by the commitments in the state, the water available, and what passes on to the cuts. */
  setInput(
    { rightHandSides, parameters }: LpInput,
    state: Float64Array,
    inflow: Float64Array,
    opening: Opening,
  ): void {
    const { layout } = this.context;
    const { inflows, volumePerFlow, balanceRows, demands, carriedRows } = this;
    const { due, waitingFrom } = layout;
    const { rows: waterRows, storageRows } = this.water;
    if (inflows.hasFactors) for (const block of this.blocks) block.setLoad(rightHandSides, opening);
    else for (let at = 0; at < demands.length; at++) rightHandSides[balanceRows[at]] = demands[at];
    for (let index = 0; index < due.length; index++) rightHandSides[carriedRows[index]] -= state[due[index]];
    for (let hydro = 0; hydro < waterRows.length; hydro++)
      rightHandSides[waterRows[hydro]] = volumePerFlow * inflow[hydro];
    for (let at = 0; at < storageRows.length; at++) rightHandSides[storageRows[at]] += state[at];
    for (let index = 0; index < waitingFrom.length; index++)
      parameters[this.waitingAt + index] = state[waitingFrom[index]];
    inflows.shiftLags(state, layout.lags.at, inflow, parameters, this.lagsAt);
  }

  /** Adds the objective's slopes in the incoming state. A lag acts through the inflow and the cuts. */
  addSlopes({ rowDuals, parameterDuals }: LpSolution, opening: Opening, slopes: Float64Array): void {
    const { layout } = this.context;
    const { inflows, volumePerFlow, lagsAt, carriedRows } = this;
    const { firstLag } = inflows;
    const { factors } = opening;
    const lagsInState = layout.lags.at;
    const { due, waitingFrom } = layout;
    const { phi } = inflows.stages[this.stage];
    const { rows: waterRows, storageRows } = this.water;
    for (let at = 0; at < storageRows.length; at++) slopes[at] += rowDuals[storageRows[at]];
    for (let hydro = 0; hydro < waterRows.length; hydro++) {
      const perStorage = rowDuals[waterRows[hydro]];
      const first = firstLag[hydro];
      const end = firstLag[hydro + 1];
      for (let lag = first; lag < end; lag++) {
        const perInflow = perStorage * volumePerFlow + parameterDuals[lagsAt + first];
        const asOlderLag = lag + 1 < end ? parameterDuals[lagsAt + lag + 1] : 0;
        slopes[lagsInState + lag] += perInflow * factors[hydro] * phi[lag] + asOlderLag;
      }
    }
    for (let index = 0; index < due.length; index++) slopes[due[index]] -= rowDuals[carriedRows[index]];
    for (let index = 0; index < waitingFrom.length; index++)
      slopes[waitingFrom[index]] += parameterDuals[this.waitingAt + index];
  }

  readNextState(values: Float64Array, { parameters }: LpInput, next: Float64Array): void {
    const { commitments, waiting, size } = this.context.layout;
    const { made } = this;
    this.water.readState(values, next);
    for (let index = 0; index < made.length; index++) {
      const { variable, min, max } = made[index];
      next[commitments.at + index] = clamp(values[variable], min, max);
    }
    for (let at = waiting.at; at < size; at++) next[at] = parameters[this.waitingAt + at - waiting.at];
  }

  /** Writes the level of each of `System.commitments` whose plants the LP dispatches. */
  readFirstStage(values: Float64Array, levels: Float64Array): void {
    for (const block of this.blocks) block.readFirstStage(values, levels);
  }

  /** Reads all of a dispatch but its prices, and but the plants that were committed beforehand. */
  read(values: Float64Array, dispatch: Dispatch): void {
    const { blocks } = this;
    dispatch.clear();
    // The water goes first, since it settles its ties with the renewables.
    this.water.read(values, dispatch);
    for (let block = 0; block < blocks.length; block++) blocks[block].read(values, dispatch);
    dispatch.cost += slackCost(this.context.system, dispatch);
  }

  /** Then the slopes of its cost, but for the commitments'. */
  readDuals(duals: Duals, dispatch: Dispatch): void {
    for (const block of this.blocks) block.readDuals(duals.rowDuals, dispatch);
    this.water.readDuals(duals, dispatch);
  }
}
