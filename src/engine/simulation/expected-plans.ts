import { DispatchProblem } from '../model/dispatch-problem';
import type { PolicyModel } from '../model/policy-model';

/** One path's view ahead, from the stage that it is entering. */
interface Plan {
  /** By stages ahead, and then by `System.commitments`. Zero where nothing is fixed yet. */
  levels: Float64Array;
  /** Likewise: what a unit of each was worth over its stage, in the plan that fixed it. */
  worth: Float64Array;
  /** The states that the planning policy expected to leave, by stages ahead. */
  states: Float64Array[];
}

/**
 * How the inconsistent policy commits: it runs the planning policy ahead on expected openings, honouring what
 * is already fixed, and fixes each plant at what that plan gives it in the stage now due.
 */
export class ExpectedPlans {
  private plans: Plan[] = [];
  private readonly problems = new Map<string, DispatchProblem>();
  private readonly planned: Float64Array;
  private readonly groups: number;

  constructor(private readonly model: PolicyModel) {
    this.groups = model.system.commitments(0).length;
    this.planned = new Float64Array(this.groups);
  }

  /** Starts some paths with nothing fixed. */
  begin(paths: number): void {
    const { system, layout } = this.model;
    this.plans = Array.from({ length: paths }, () => ({
      levels: new Float64Array(system.longestLead * this.groups),
      worth: new Float64Array(system.longestLead * this.groups),
      states: Array.from({ length: system.longestLead }, () => new Float64Array(layout.size)),
    }));
  }

  /** Whether two paths have fixed the same for the stages after the last one planned. */
  agree(path: number, other: number): boolean {
    const { levels } = this.plans[path];
    const others = this.plans[other].levels;
    for (let at = this.groups; at < levels.length; at++) if (levels[at] !== others[at]) return false;
    return true;
  }

  /** Plans from a stage for the paths in `order`. All take each later stage together, while its cuts are at hand. */
  fix(stage: number, states: Float64Array[], order: number[]): void {
    const { system } = this.model;
    const { groups, planned } = this;
    if (system.longestLead > 1)
      for (const { levels, worth } of order.map((path) => this.plans[path]))
        for (const byStage of [levels, worth]) byStage.copyWithin(0, groups).fill(0, -groups);

    for (let ahead = 0; ahead < Math.min(system.longestLead, system.stages - stage); ahead++) {
      // Before the first stage nothing is fixed, and every stage within a plant's lead time is due.
      const problem = this.problemFor(stage + ahead, stage === 0 ? system.longestLead : ahead + 1);
      const due = system
        .commitments(0)
        .filter(({ lead }) => (stage === 0 ? lead > ahead : lead === ahead + 1));
      const { committed, committedLevels } = problem;
      const { expected } = system.inflows.stages[stage + ahead];
      const first = ahead * groups;
      for (const path of order) {
        const { levels, worth, states: ends } = this.plans[path];
        for (let at = 0; at < committed.length; at++)
          committedLevels[at] = levels[first + committed[at].group];
        problem.solveOpening(ahead === 0 ? states[path] : ends[ahead - 1], expected);
        problem.readNextState(ends[ahead]);
        problem.operation.readFirstStage(problem.solution.values, planned);
        for (const commitment of due) {
          levels[first + commitment.group] = planned[commitment.group];
          worth[first + commitment.group] = problem.solution.rowDuals[problem.operation.rowOf(commitment)];
        }
      }
      problem.reset();
    }
  }

  /** Gives a path the plan of one with the same history. */
  copy(from: number, to: number): void {
    this.plans[to].levels.set(this.plans[from].levels);
    this.plans[to].worth.set(this.plans[from].worth);
    this.plans[to].states.forEach((state, ahead) => state.set(this.plans[from].states[ahead]));
  }

  /** Fixes in a problem what a path has fixed for the stage last planned. */
  commit(path: number, { committedLevels, committedWorth }: DispatchProblem): void {
    const { levels, worth } = this.plans[path];
    for (let group = 0; group < this.groups; group++) {
      committedLevels[group] = levels[group];
      committedWorth[group] = worth[group];
    }
  }

  /** The states that a path's last plan expected to leave, from its own stage on. Those past the horizon mean nothing. */
  expectedStates(path: number): Float64Array[] {
    return this.plans[path].states;
  }

  /** The planning policy's stage, with the plants fixed that need more notice than `freeLead`. */
  private problemFor(stage: number, freeLead: number): DispatchProblem {
    const { model, problems } = this;
    const fixed = model.system.commitments(stage).filter(({ lead }) => lead > freeLead);
    const key = `${stage} ${fixed.length}`;
    const problem = problems.get(key) ?? new DispatchProblem(model, stage, model.poolOf(stage), fixed);
    problems.set(key, problem);
    return problem;
  }
}
