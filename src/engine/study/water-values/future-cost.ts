import { seasonOf } from '../../case/series';
import { commitsAhead } from '../../model/method';
import type { PolicyModel } from '../../model/policy-model';
import { PreDispatchProblem } from '../../model/pre-dispatch-problem';
import { System } from '../../model/system';
import type { Trainer } from '../../sddp/trainer';
import { createTrainer } from '../training/lane';

/** The exact future cost is sought only if no more states than this can follow from those asked about. */
const MOST_STATES = 5000;
const MOST_EXACT_PASSES = 100;
/** A new cut moves the best commitment, which then wants a cut of its own. */
const COMMITMENT_ROUNDS = 3;

/** The cost of the later stages, in the next stage's money. */
export interface FutureCosts {
  /** By stage and state, as they were asked for. */
  costs: number[][];
  /** Otherwise they are lower bounds. */
  exact: boolean;
}

/**
 * The future cost at states left by the first stages. Training cuts only where the policy goes, so cuts are
 * first added at these states. Their commitments are ignored, and the best ones for each are made instead.
 */
export function futureCosts(model: PolicyModel, states: Float64Array[][]): FutureCosts {
  const probe = new Probe(model, states);
  try {
    const exact = probe.isSmall() && probe.cutUntilExact();
    if (!exact) probe.cutOnce();
    return { costs: states.map((_, stage) => probe.costs(stage)), exact };
  } finally {
    probe.dispose();
  }
}

/** Commits the plants of the stage after this one: it is the pre-dispatch of a case that begins there. */
function buildCommitter(model: PolicyModel, stage: number): PreDispatchProblem {
  const { method, layout, solvers, system } = model;
  const { horizon } = system.source;
  const firstSeason = seasonOf(horizon, stage + 1) + 1;
  const later = new System({ ...system.source, horizon: { ...horizon, firstSeason, stages: 1 } });
  return new PreDispatchProblem({ system: later, method, layout, solvers }, model.poolOf(stage));
}

class Probe {
  private readonly trainer: Trainer;
  /** For each stage with a future, the problem that commits the next stage's plants. */
  private readonly committers: PreDispatchProblem[] = [];
  /** The number of stages that have a future. */
  private readonly stages: number;

  constructor(
    private readonly model: PolicyModel,
    private readonly asked: Float64Array[][],
  ) {
    this.trainer = createTrainer(model);
    this.stages = model.system.stages - 1;
    if (!commitsAhead(model.method)) return;
    for (let stage = 0; stage < Math.min(this.stages, asked.length); stage++) {
      this.committers.push(buildCommitter(model, stage));
    }
  }

  isSmall(): boolean {
    let [reached, total] = [0, 0];
    for (let stage = 0; stage < this.stages; stage++) {
      reached = reached * this.openings(stage).length + (this.asked.at(stage)?.length ?? 0);
      total += reached;
    }
    return total <= MOST_STATES;
  }

  /** Once no cut can be improved at the states, nor at any that follows from them, the costs are exact. */
  cutUntilExact(): boolean {
    for (let pass = 0; pass < MOST_EXACT_PASSES; pass++) {
      let reached: Float64Array[] = [];
      const kept = this.backward((stage) => {
        reached = [...reached.flatMap((state) => this.successors(stage, state)), ...this.committed(stage)];
        return reached;
      });
      if (kept === 0) return true;
    }
    return false;
  }

  cutOnce(): void {
    const rounds = this.committers.length > 0 ? COMMITMENT_ROUNDS : 1;
    for (let at = Math.min(this.stages, this.asked.length) - 1; at >= 0; at--) {
      for (let round = 0; round < rounds; round++) {
        if (this.backward((stage) => (stage === at ? this.committed(at) : [])) === 0) break;
      }
    }
  }

  costs(stage: number): number[] {
    const committer = this.committers.at(stage);
    const slopes = new Float64Array(this.model.layout.size);
    return this.asked[stage].map((state) =>
      committer ? committer.evaluate(state, 0, slopes) : this.model.poolOf(stage).valueAt(state),
    );
  }

  dispose(): void {
    for (const problem of [...this.trainer.problems, ...this.committers]) problem.reset();
  }

  /** One backward pass, at states that are listed from the first stage on. Returns how many cuts were kept. */
  private backward(statesLeftBy: (stage: number) => Float64Array[]): number {
    const problems = this.trainer.problems.slice(0, -1);
    return this.trainer.backward(problems.map(({ stage }) => (stage < 0 ? [] : statesLeftBy(stage))));
  }

  private committed(stage: number): Float64Array[] {
    return (this.asked.at(stage) ?? []).map((state) => {
      const next = state.slice();
      this.committers.at(stage)?.advance(state, 0, next);
      return next;
    });
  }

  private successors(stage: number, state: Float64Array): Float64Array[] {
    const { problems } = this.trainer;
    const problem = problems[problems.length - this.model.system.stages + stage];
    return this.openings(stage).map((_, opening) => {
      const next = new Float64Array(state.length);
      problem.advance(state, opening, next);
      return next;
    });
  }

  private openings(stage: number) {
    return this.model.system.inflows.stages[stage].openings;
  }
}
