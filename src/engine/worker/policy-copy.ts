import { isSmallTree } from '../case/tree-size';
import { type Numbers, GrowingArray } from '../lp/growing-array';
import { PolicyModel } from '../model/policy-model';
import type { PolicyName } from '../results/results';
import { Chain } from '../sddp/chain';
import { arrangeStates, cutsInPieces, followLeg, inOneWorker, type Hand } from '../sddp/divided-pass';
import { legsOf, type Leg } from '../sddp/legs';
import { runPass, type TrialSource } from '../sddp/pass';
import { nextPass, type Pass, type Schedule } from '../sddp/schedule';
import { checkBound } from '../sddp/self-check';
import { alongPaths, trialOpenings, type Sampling } from '../sddp/trial-sources';
import { WholeTree } from '../sddp/whole-tree';
import { Operator } from '../simulation/operator';

export interface PassesJob {
  schedule: Schedule;
  servesInconsistent: boolean;
  /** The iterations so far, and those to stop at. */
  done: number;
  until: number;
  /** Return early, after a whole pass, once this much time has gone by. */
  milliseconds: number;
}

export interface PassesReport {
  /** The new cuts of each stage problem. */
  cuts: Numbers[];
  lowerBound: number;
  /** After each pass. On a small tree, `exactCost` is the policy's before it. */
  passes: { iteration: number; lowerBound: number; exactCost?: number }[];
  boundsMet: boolean;
}

export interface BackwardJob extends Hand {
  problem: number;
  /** The states that it left, end to end, and then those of the next problem if that has any. */
  visited: Float64Array[];
}

/** A worker's copy of one policy, and the passes, or parts of passes, that it makes. */
export class PolicyCopy {
  private readonly operators: Record<string, Operator> = {};
  private cold?: Chain;
  /** For passes of a fixed width. Nothing else uses these solvers, so a preview can't disturb their warm starts. */
  private warm?: { chain: Chain; tree?: WholeTree };

  constructor(
    readonly model: PolicyModel,
    private readonly sampling: Sampling,
  ) {}

  /** Whoever solves with it leaves it cold. */
  get chain(): Chain {
    return (this.cold ??= new Chain(this.model));
  }

  operator(policy: PolicyName, withPrices: boolean): Operator {
    return (this.operators[`${policy} ${withPrices}`] ??= new Operator(this.model, policy, withPrices));
  }

  makePasses({ schedule, servesInconsistent, done, until, milliseconds }: PassesJob): PassesReport {
    const { pools, system } = this.model;
    const deadline = performance.now() + milliseconds;
    const { chain, tree } = schedule.width ? this.warmChain(servesInconsistent) : { chain: this.chain };
    const sourceOf = (pass: Pass): TrialSource => {
      if (!schedule.width) return inOneWorker(chain, this.forward(legsOf(pass, servesInconsistent)));
      const openings = (_: unknown, path: number) =>
        trialOpenings(system.inflows, this.sampling, pass.first + path);
      return tree ?? alongPaths(chain, Array.from({ length: pass.width }, openings));
    };
    const before = pools.map((pool) => pool.count);
    const passes: PassesReport['passes'] = [];
    let boundsMet = false;
    while (done < until && !boundsMet && (passes.length === 0 || performance.now() < deadline)) {
      const pass = nextPass(schedule, done, until);
      const { lowerBound, cutsKept } = runPass(chain, sourceOf(pass));
      if (!schedule.width) chain.problems[0].reset();
      passes.push({ iteration: (done += pass.width), lowerBound, exactCost: tree?.cost.mean });
      boundsMet = tree !== undefined && cutsKept === 0;
      if (tree) checkBound(system, lowerBound, tree.cost.riskAdjusted, boundsMet);
    }
    const lowerBound = passes.at(-1)?.lowerBound ?? chain.lowerBound();
    if (!schedule.width) chain.problems[0].reset();
    return { cuts: pools.map((pool, problem) => pool.slice(before[problem])), lowerBound, passes, boundsMet };
  }

  /** By leg and then by problem, the states that it left. */
  forward(legs: Leg[]): Float64Array[][] {
    const own = this.model.method === 'hd' ? 'planning' : 'consistent';
    return legs.map((leg) =>
      followLeg(this.operator(leg.isInconsistent ? 'inconsistent' : own, false), this.sampling, leg),
    );
  }

  /** This hand's cuts, by piece. They join the pool only with the other hands'. */
  backward({ problem, visited, ...hand }: BackwardJob): Numbers[] {
    const states = visited.map((packed) => arrangeStates(this.model, packed));
    return cutsInPieces(this.chain, problem, states, hand).map((piece) => {
      const made = new GrowingArray();
      for (const { cut } of piece) made.append(cut);
      return made.from(0).slice();
    });
  }

  dispose(): void {
    this.warm?.chain.reset();
  }

  private warmChain(servesInconsistent: boolean) {
    if (this.warm) return this.warm;
    const enumerates = isSmallTree(this.model.system.source);
    // The proof that the bounds have met needs every cut in every solve.
    const chain = new Chain(this.model, this.model.buildProblems(!enumerates));
    return (this.warm = { chain, tree: enumerates ? new WholeTree(chain, servesInconsistent) : undefined });
  }
}
