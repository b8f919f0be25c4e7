import type { PolicyModel } from '../../model/policy-model';
import { PreDispatchProblem } from '../../model/pre-dispatch-problem';
import { Chain } from '../../sddp/chain';
import { runPass, passUntilExact } from '../../sddp/pass';
import { subtreesBelow } from '../../sddp/trial-sources';

/** The exact future cost is sought only if no more states than this can follow from those asked about. */
const MOST_STATES = 5000;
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
 * first added at these states. Their newest commitments are ignored, and the best ones for each are made instead.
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

class Probe {
  private readonly chain: Chain;
  /** For each stage with a future, the problem that commits the next stage's plants. */
  private readonly committers: PreDispatchProblem[] = [];
  /** The number of stages that have a future. */
  private readonly stages: number;

  constructor(
    private readonly model: PolicyModel,
    private readonly asked: Float64Array[][],
  ) {
    this.chain = new Chain(model);
    this.stages = model.system.stages - 1;
    if (!model.layout.hasPreDispatch) return;
    for (let stage = 0; stage < Math.min(this.stages, asked.length); stage++) {
      this.committers.push(new PreDispatchProblem(model, model.poolOf(stage), stage + 1));
    }
  }

  isSmall(): boolean {
    let [reached, total] = [0, 0];
    for (let stage = 0; stage < this.stages; stage++) {
      reached =
        reached * this.model.system.inflows.stages[stage].openings.length +
        (this.asked.at(stage)?.length ?? 0);
      total += reached;
    }
    return total <= MOST_STATES;
  }

  /** Once no cut can be improved at the states, nor at any that follows from them, the costs are exact. */
  cutUntilExact(): boolean {
    const source = subtreesBelow(this.chain, (problem) => this.committed(this.chain.problems[problem].stage));
    return passUntilExact(this.chain, source).exact;
  }

  cutOnce(): void {
    const rounds = this.committers.length > 0 ? COMMITMENT_ROUNDS : 1;
    const problems = this.chain.problems.slice(0, -1);
    for (let at = Math.min(this.stages, this.asked.length) - 1; at >= 0; at--) {
      const visit = () => problems.map(({ stage }) => (stage === at ? this.committed(at) : []));
      for (let round = 0; round < rounds; round++) if (runPass(this.chain, { visit }).cutsKept === 0) break;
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
    for (const problem of [...this.chain.problems, ...this.committers]) problem.reset();
  }

  private committed(stage: number): Float64Array[] {
    return (this.asked[stage] ?? []).map((state) => {
      const next = state.slice();
      this.committers.at(stage)?.advance(state, 0, next);
      return next;
    });
  }
}
