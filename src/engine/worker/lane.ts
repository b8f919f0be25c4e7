import type { Numbers } from '../lp/growing-array';
import type { PolicyModel } from '../model/policy-model';
import { Chain } from '../sddp/chain';
import { iterate } from '../sddp/iterate';
import { sampledPaths, type Sampling } from '../sddp/trial-sources';
import { isSmallTree } from '../case/tree-size';
import { checkBound } from '../sddp/self-check';
import { WholeTree } from '../sddp/whole-tree';

export interface LaneJob {
  /** The number of the first iteration, from 0. It chooses the forward path. */
  first: number;
  count: number;
  /** Return early, after a whole iteration, once this much time has passed. */
  milliseconds: number;
}

export interface LaneReport {
  /** The new cuts of each stage problem. */
  cuts: Numbers[];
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

  train({ first, count, milliseconds }: LaneJob): LaneReport {
    const { chain, tree } = this;
    const { pools, system } = chain.model;
    const source = tree ?? sampledPaths(chain, this.sampling);
    const deadline = performance.now() + milliseconds;
    const before = pools.map((pool) => pool.count);
    const bounds: number[] = [];
    const exactCosts: number[] = [];
    let boundsMet = false;
    for (let number = first; number < first + count; number++) {
      const iteration = iterate(chain, source, number);
      bounds.push(iteration.lowerBound);
      if (tree) {
        boundsMet = iteration.cutsKept === 0;
        exactCosts.push(tree.cost.mean);
        checkBound(system, iteration.lowerBound, tree.cost.riskAdjusted, boundsMet);
      }
      if (boundsMet || performance.now() > deadline) break;
    }
    return {
      cuts: pools.map((pool, problem) => pool.slice(before[problem])),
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
