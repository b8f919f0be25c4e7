import { clamp } from '../case/numbers';
import { linearCurve } from '../lp/cost-curve';
import type { CutPool } from '../lp/cut-pool';
import { createInput, type LpInput, type LpSolution, type LpSolver } from '../lp/program';
import { commitmentsInState, type Commitment } from './commitments';
import { addCommitments, createStageSolver, startProgram, type StageContext } from './stage-builder';
import { CERTAIN, type StageProblem } from './stage-problem';

/** Commits the first stage's plants before anything else is known ((4-34), (6-9)). */
export class PreDispatchProblem implements StageProblem {
  readonly stage = -1;
  readonly outcomes = CERTAIN;
  private readonly solver: LpSolver;
  private readonly input: LpInput;
  private readonly commitments: Commitment[];
  private readonly commitmentVariables: number[];

  constructor(
    private readonly context: StageContext,
    readonly cuts: CutPool,
    firstStage = 0,
  ) {
    const { system, method } = context;
    const builder = startProgram(system, cuts);
    // Row h passes hydro h's storage through unchanged.
    const storages = system.units.storage.map((unit) => {
      const storage = builder.addVariable(linearCurve(0, Infinity), unit);
      builder.addTerm(builder.addRow(unit), storage, 1);
      return storage;
    });
    this.commitments = commitmentsInState(system, method, firstStage);
    this.commitmentVariables = addCommitments(builder, system, this.commitments, 1);
    builder.addFuture([...storages, ...this.commitmentVariables], 1);
    this.solver = createStageSolver(context, this.stage, builder.program);
    this.input = createInput(builder.program);
  }

  evaluate(state: Float64Array, _opening: number, slopes: Float64Array): number {
    const { objective, rowDuals, parameterDuals } = this.solve(state);
    slopes.set(this.context.layout.createState(rowDuals, parameterDuals));
    return objective;
  }

  advance(state: Float64Array, _opening: number, next: Float64Array): void {
    const { values } = this.solve(state);
    next.set(state);
    this.commitments.forEach(({ plants }, index) => {
      const level = values[this.commitmentVariables[index]];
      next[this.context.layout.commitments.at + index] = clamp(level, plants.min, plants.max);
    });
  }

  reset(): void {
    this.solver.reset();
  }

  private solve(state: Float64Array): LpSolution {
    const { storages, lags } = this.context.layout;
    this.input.rightHandSides.set(storages.of(state));
    this.input.parameters.set(lags.of(state));
    return this.solver.solve(this.input);
  }
}
