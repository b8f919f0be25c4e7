import type { PolicyModel } from '../../model/policy-model';
import { initialState } from '../../model/state';
import { riskMeasure } from '../../sddp/risk';
import { Trainer } from '../../sddp/trainer';
import { trialOpenings, type Sampling } from '../../sddp/trial-openings';
import { isSmallTree } from '../../case/tree-size';
import { joinArrays } from '../typed-arrays';
import { checkBound } from './self-check';
import { TreeStates } from './tree-states';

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
  cuts: Float64Array[];
  /** The states at which they were made, on a sampled tree and if the job asks for them. */
  trials: Float64Array;
  lowerBound: number;
  /** The lower bound after each iteration done. */
  bounds: number[];
  /** On a small tree, the policy's exact cost before each iteration. */
  exactCosts: number[];
  boundsMet: boolean;
}

/** A share of the cost unit that counts as next to nothing. */
const SMALL_COST = 1e-2;

export function createTrainer(model: PolicyModel, problems = model.buildProblems()): Trainer {
  const { system, layout } = model;
  const start = initialState(system, layout);
  return new Trainer(problems, start, riskMeasure(system.risk), SMALL_COST * system.units.cost);
}

/** One stream of SDDP iterations, with warm solvers of its own. It lives in a worker. */
export class Lane {
  private readonly trainer: Trainer;
  private readonly tree?: TreeStates;

  constructor(
    private readonly model: PolicyModel,
    private readonly sampling: Sampling,
    servesInconsistent: boolean,
  ) {
    const enumerates = isSmallTree(model.system.source);
    // The proof that the bounds have met needs every cut in every solve.
    this.trainer = createTrainer(model, model.buildProblems(!enumerates));
    if (enumerates) this.tree = new TreeStates(model, this.trainer.problems, servesInconsistent);
  }

  train({ first, count, milliseconds, trials, reportsTrials }: LaneJob): LaneReport {
    const { model, trainer, tree } = this;
    const deadline = performance.now() + milliseconds;
    const before = model.pools.map((pool) => pool.count);
    const bounds: number[] = [];
    const exactCosts: number[] = [];
    const visited: Float64Array[] = [];
    let boundsMet = false;
    for (let iteration = first; iteration < first + count; iteration++) {
      if (tree) {
        const { states, cost, riskCost } = tree.visit();
        exactCosts.push(cost);
        boundsMet = trainer.backward(states) === 0;
        bounds.push(trainer.lowerBound());
        checkBound(model.system, bounds[bounds.length - 1], riskCost, boundsMet);
      } else {
        const states = trials
          ? this.statesIn(trials, iteration - first)
          : trainer.forward(trialOpenings(model.system.inflows, this.sampling, iteration));
        trainer.cutAlong(states);
        if (reportsTrials) visited.push(...states);
        bounds.push(trainer.lowerBound());
      }
      if (boundsMet || performance.now() > deadline) break;
    }
    const added = model.pools.map((pool, problem) => pool.slice(before[problem]));
    return {
      cuts: added,
      trials: joinArrays(visited),
      lowerBound: bounds.at(-1) ?? trainer.lowerBound(),
      bounds,
      exactCosts,
      boundsMet,
    };
  }

  dispose(): void {
    for (const problem of this.trainer.problems) problem.reset();
  }

  private statesIn(trials: Float64Array, iteration: number): Float64Array[] {
    const { pools, layout } = this.model;
    return pools.slice(1).map((_, problem, { length }) => {
      const at = (iteration * length + problem) * layout.size;
      return trials.subarray(at, at + layout.size);
    });
  }
}
