import { clamp } from '../basics/numbers';
import { linearCurve } from '../lp/cost-curve';
import type { CutPool } from '../lp/cut-pool';
import { createInput, type LpInput, type LpSolution, type LpSolver } from '../lp/program';
import {
  addCarriedCommitments,
  createStageSolver,
  laterRows,
  startProgram,
  type CommitmentVariable,
  type StageContext,
} from './stage-builder';
import { CERTAIN, type StageProblem } from './stage-problem';

/** Commits each plant for as many stages as its lead time, before anything else is known ((4-34), (6-9)). */
export class PreDispatchProblem implements StageProblem {
  readonly stage = -1;
  readonly outcomes = CERTAIN;
  private readonly solver: LpSolver;
  private readonly input: LpInput;
  private readonly made: CommitmentVariable[];

  /** Before a later `firstStage`, the commitments that are already on their way stay as the state has them. */
  constructor(
    private readonly context: StageContext,
    readonly cuts: CutPool,
    firstStage = 0,
  ) {
    const { system, layout } = context;
    const builder = startProgram(system, cuts);
    // A row passes each storage through unchanged.
    const storages = system.storing.map((hydro) => {
      const unit = system.units.storage[hydro];
      const storage = builder.addVariable(linearCurve(0, Infinity), unit);
      builder.addTerm(builder.addRow(unit), storage, 1);
      return storage;
    });
    const slots = layout.slots.slice(0, firstStage === 0 ? undefined : layout.commitments.size);
    this.made = addCarriedCommitments(builder, context, firstStage, slots, 1);
    builder.addFuture([...storages, ...this.made.map(({ variable }) => variable)], 1, laterRows(system));
    this.solver = createStageSolver(context, this.stage, builder.program);
    this.input = createInput(builder.program);
  }

  evaluate(state: Float64Array, _opening: number, slopes: Float64Array): number {
    const { objective, rowDuals, parameterDuals } = this.solve(state);
    slopes.fill(0).set(rowDuals);
    slopes.set(parameterDuals, slopes.length - parameterDuals.length);
    return objective;
  }

  advance(state: Float64Array, _opening: number, next: Float64Array): void {
    const { values } = this.solve(state);
    next.set(state);
    this.made.forEach(({ variable, min, max }, index) => {
      next[this.context.layout.commitments.at + index] = clamp(values[variable], min, max);
    });
  }

  reset(): void {
    this.solver.reset();
  }

  solve(state: Float64Array): LpSolution {
    const { rightHandSides, parameters } = this.input;
    rightHandSides.set(this.context.layout.storages.of(state));
    parameters.set(state.subarray(state.length - parameters.length));
    return this.solver.solve(this.input);
  }
}
