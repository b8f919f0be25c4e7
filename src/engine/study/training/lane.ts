import type { Numbers } from '../../lp/growing-array';
import type { PolicyModel } from '../../model/policy-model';
import { Chain } from '../../sddp/chain';
import { iterate } from '../../sddp/iterate';
import { reusedStates, sampledPaths, type Sampling } from '../../sddp/trial-sources';
import { isSmallTree } from '../../case/tree-size';
import { joinArrays } from '../typed-arrays';
import { checkBound } from './self-check';
import { WholeTree } from './whole-tree';

export interface LaneJob {
  /** The number of the first iteration, from 0. It chooses the forward path. */
  first: number;
  count: number;
  /** Return early, after a whole iteration, once this much time has passed. */
  milliseconds: number;
  /** The states to cut at, in place of forward passes: those of each iteration, end to end. */
  trials?: Float64Array;
  reportsTrials?: boolean;
}

export interface LaneReport {
  /** The new cuts of each stage problem. */
  cuts: Numbers[];
  /** The states at which they were made, on a sampled tree and if the job asks for them. */
  trials: Float64Array;
  lowerBound: number;
  /** The lower bound after each iteration done. */
  bounds: number[];
  /** On a small tree, the policy's exact cost before each iteration. */
  exactCosts: number[];
  boundsMet: boolean;
}

/** One stream of SDDP iterations, with warm solvers of its own. It lives in a worker. */
export class Lane {
  private readonly chain: Chain;
  private readonly tree?: WholeTree;

  constructor(
    model: PolicyModel,
    private readonly sampling: Sampling,
    servesInconsistent: boolean,
  ) {
    const enumerates = isSmallTree(model.system.source);
    // The proof that the bounds have met needs every cut in every solve.
    this.chain = new Chain(model, model.buildProblems(!enumerates));
    if (enumerates) this.tree = new WholeTree(this.chain, servesInconsistent);
  }

  train({ first, count, milliseconds, trials, reportsTrials }: LaneJob): LaneReport {
    const { chain, tree } = this;
    const { pools, system } = chain.model;
    const source = tree ?? (trials ? reusedStates(chain, trials, first) : sampledPaths(chain, this.sampling));
    const deadline = performance.now() + milliseconds;
    const before = pools.map((pool) => pool.count);
    const bounds: number[] = [];
    const exactCosts: number[] = [];
    const visited: Float64Array[] = [];
    let boundsMet = false;
    for (let number = first; number < first + count; number++) {
      const iteration = iterate(chain, source, number);
      bounds.push(iteration.lowerBound);
      if (tree) {
        boundsMet = iteration.cutsKept === 0;
        exactCosts.push(tree.cost.mean);
        checkBound(system, iteration.lowerBound, tree.cost.riskAdjusted, boundsMet);
      } else if (reportsTrials) visited.push(...iteration.trials.flat());
      if (boundsMet || performance.now() > deadline) break;
    }
    return {
      cuts: pools.map((pool, problem) => pool.slice(before[problem])),
      trials: joinArrays(visited),
      lowerBound: bounds.at(-1) ?? chain.lowerBound(),
      bounds,
      exactCosts,
      boundsMet,
    };
  }

  dispose(): void {
    this.chain.reset();
  }
}
