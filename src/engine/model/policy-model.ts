import type { CutPool } from '../lp/cut-pool';
import type { Numbers } from '../lp/growing-array';
import type { LinearProgram } from '../lp/program';
import type { SolverNeeds, Solvers } from '../lp/solvers';
import { commitmentsInState } from './commitments';
import { DispatchProblem } from './dispatch-problem';
import type { Method } from './method';
import { PreDispatchProblem } from './pre-dispatch-problem';
import type { StageContext } from './stage-builder';
import type { StageProblem } from './stage-problem';
import { createCutPools, StateLayout } from './state';
import type { System } from './system';
import { TwoStageProblem } from './two-stage-problem';

/** A method's cuts on a system, and the stage problems that use them. Each problem built has its own solver. */
export class PolicyModel implements StageContext {
  readonly layout: StateLayout;
  /** One for each stage problem. */
  readonly pools: CutPool[];

  constructor(
    readonly system: System,
    readonly method: Method,
    readonly solvers: Solvers,
  ) {
    this.layout = new StateLayout(system, method);
    this.pools = createCutPools(system, method);
  }

  addCuts(cuts: Numbers[]): void {
    cuts.forEach((added, problem) => this.pools[problem].add(added));
  }

  /** The cuts on the state that a stage leaves. */
  poolOf(stage: number): CutPool {
    return this.pools[this.layout.hasPreDispatch ? stage + 1 : stage];
  }

  buildPreDispatch(): PreDispatchProblem | undefined {
    return this.layout.hasPreDispatch ? new PreDispatchProblem(this, this.pools[0]) : undefined;
  }

  buildStage(stage: number, context: StageContext = this): DispatchProblem | TwoStageProblem {
    const cuts = this.poolOf(stage);
    if (this.method === 'dh-two-stage') return new TwoStageProblem(context, stage, cuts);
    return new DispatchProblem(context, stage, cuts, commitmentsInState(this.system, this.method, stage));
  }

  /** The chain that SDDP trains, in step with `pools`. For `selectsCuts`, see `SolverNeeds`. */
  buildProblems(selectsCuts = false): StageProblem[] {
    const { system, method, layout } = this;
    const create = (program: LinearProgram, needs?: SolverNeeds) =>
      this.solvers.create(program, { ...needs, selectsCuts });
    const context = { system, method, layout, solvers: { create } };
    const stages = Array.from({ length: this.system.stages }, (_, stage) => this.buildStage(stage, context));
    const preDispatch = this.buildPreDispatch();
    return preDispatch ? [preDispatch, ...stages] : stages;
  }
}
