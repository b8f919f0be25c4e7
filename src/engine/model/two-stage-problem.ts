import { clamp } from '../basics/numbers';
import type { Risk } from '../case/schema';
import { linearCurve } from '../lp/cost-curve';
import type { CutPool } from '../lp/cut-pool';
import { createInput, type LpInput, type LpSolution, type LpSolver } from '../lp/program';
import type { ProgramBuilder } from '../lp/program-builder';
import { commitmentsInState } from './commitments';
import { DispatchProblem } from './dispatch-problem';
import {
  addCommitment,
  createStageSolver,
  startProgram,
  type CommitmentVariable,
  type StageContext,
} from './stage-builder';
import { StageOperation } from './stage-operation';
import { CERTAIN, type StageProblem } from './stage-problem';

/**
 * One LP that holds all of a stage's openings, with one commitment for them all: (4-9) to (4-15).
 * Plants that need more than a stage's notice are carried in the state, as in the other methods.
 */
export class TwoStageProblem implements StageProblem {
  readonly outcomes = CERTAIN;
  /** Operates the stage once `commit` has fixed its plants. */
  readonly recourse: DispatchProblem;
  private readonly solver: LpSolver;
  private readonly input: LpInput;
  private readonly made: CommitmentVariable[];
  /** One for each opening. */
  readonly operations: StageOperation[];
  private readonly inflow: Float64Array;

  constructor(
    private readonly context: StageContext,
    readonly stage: number,
    readonly cuts: CutPool,
  ) {
    const { system, method } = context;
    const builder = startProgram(system, cuts);
    const commitments = system.commitments(stage).filter(({ lead }) => lead === 1);
    this.made = commitments.map((commitment) => addCommitment(builder, system, commitment, 1));
    const weighByRisk = system.risk && addRiskMeasure(builder, system.risk);
    this.operations = system.inflows.stages[stage].openings.map(({ probability }) => {
      const firstVariable = builder.program.variables.length;
      const weight = weighByRisk ? 1 : probability;
      const operation = new StageOperation(builder, context, { stage, freeLead: 0, weight });
      weighByRisk?.(builder.moveCostsToRow(firstVariable), probability);
      commitments.forEach((commitment, index) => {
        builder.addTerm(operation.rowOf(commitment), this.made[index].variable, 1);
      });
      return operation;
    });
    this.solver = createStageSolver(context, stage, builder.program);
    this.input = createInput(builder.program);
    this.inflow = new Float64Array(system.reservoirs.length);
    this.recourse = new DispatchProblem(context, stage, cuts, [
      ...commitmentsInState(system, method, stage),
      ...commitments,
    ]);
  }

  evaluate(state: Float64Array, _opening: number, slopes: Float64Array): number {
    const { openings } = this.context.system.inflows.stages[this.stage];
    const solution = this.solve(state);
    slopes.fill(0);
    this.operations.forEach((operation, opening) => operation.addSlopes(solution, openings[opening], slopes));
    return solution.objective;
  }

  advance(state: Float64Array, opening: number, next: Float64Array): void {
    this.commit(state);
    this.recourse.advance(state, opening, next);
  }

  /** Decides the first-stage plants, and fixes them in `recourse`. */
  commit(state: Float64Array): void {
    const { values, rowDuals } = this.solve(state);
    const { committed, committedLevels, committedWorth } = this.recourse;
    const carried = this.context.layout.commitments.size;
    this.made.forEach(({ variable, min, max }, index) => {
      const at = carried + index;
      committedLevels[at] = clamp(values[variable], min, max);
      committedWorth[at] = this.operations.reduce((sum, one) => sum + rowDuals[one.rowOf(committed[at])], 0);
    });
  }

  reset(): void {
    this.solver.reset();
    this.recourse.reset();
  }

  solve(state: Float64Array): LpSolution {
    const { system, layout } = this.context;
    system.inflows.stages[this.stage].openings.forEach((opening, index) => {
      system.inflows.realise(this.stage, opening, state, layout.lags.at, this.inflow);
      this.operations[index].setInput(this.input, state, this.inflow, opening);
    });
    return this.solver.solve(this.input);
  }
}

/**
 * Mean and CVaR inside the LP, after Rockafellar and Uryasev: the tail's mean is the least, over a
 * threshold, of the threshold plus the mean excess over it divided by alpha.
 * Returns the function that enters one opening's cost, given the row that sums it.
 */
function addRiskMeasure(builder: ProgramBuilder, { lambda, alpha }: Risk) {
  const { costUnit } = builder.program;
  const addAmount = (weight: number) => builder.addVariable(linearCurve(0, Infinity, weight), costUnit);
  const threshold = addAmount(lambda);
  return (costRow: number, probability: number) => {
    const cost = addAmount((1 - lambda) * probability);
    builder.addTerm(costRow, cost, -1);
    const tailRow = builder.addRow(costUnit);
    builder.addTerm(tailRow, cost, 1);
    builder.addTerm(tailRow, threshold, -1);
    builder.addTerm(tailRow, addAmount((lambda * probability) / alpha), -1);
    builder.addTerm(tailRow, addAmount(0), 1);
  };
}
