import { isSmallTree } from '../case/tree-size';
import { joinNumbers, type Numbers } from '../lp/growing-array';
import { PolicyModel } from '../model/policy-model';
import type { PolicyName } from '../results/results';
import { Chain } from '../sddp/chain';
import { arrangeStates, cutsInPieces, followLeg, inOneWorker, type Hand } from '../sddp/divided-pass';
import { legsOf, type Leg } from '../sddp/legs';
import { makeCuts, runPass } from '../sddp/pass';
import { halvesOf, nextPass, type Pass, type Schedule } from '../sddp/schedule';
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
  /** The first to get cuts. Earlier ones follow for as long as there are states for them, and time. */
  problem: number;
  milliseconds: number;
  /** By problem, the states that it left, end to end. The next problem's are needed too. */
  visited: Float64Array[];
  /** The cuts that the pass has made for the next problem, which are in no pool yet. */
  ahead?: Numbers;
}

/** A worker's copy of one policy, and the passes, or parts of passes, that it makes. */
export class PolicyCopy {
  private readonly operators: Partial<Record<PolicyName, Operator>> = {};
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

  /** There is one for each policy, since its stage problems take much memory. */
  operator(policy: PolicyName, withPrices: boolean): Operator {
    const operator = (this.operators[policy] ??= new Operator(this.model, policy, withPrices));
    operator.withPrices = withPrices;
    return operator;
  }

  makePasses({ schedule, servesInconsistent, done, until, milliseconds }: PassesJob): PassesReport {
    const { pools, system } = this.model;
    const deadline = performance.now() + milliseconds;
    const { chain, tree } = schedule.width ? this.warmChain(servesInconsistent) : { chain: this.chain };
    const ofFixedWidth = (pass: Pass) => {
      const openings = (_: unknown, path: number) =>
        trialOpenings(system.inflows, this.sampling, pass.first + path);
      return runPass(chain, tree ?? alongPaths(chain, Array.from({ length: pass.width }, openings)));
    };
    const before = pools.map((pool) => pool.count);
    const passes: PassesReport['passes'] = [];
    let boundsMet = false;
    while (done < until && !boundsMet && (passes.length === 0 || performance.now() < deadline)) {
      const pass = nextPass(schedule, done, until);
      const { lowerBound, cutsKept } = schedule.width
        ? ofFixedWidth(pass)
        : this.passOfRound(pass, servesInconsistent);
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

  /** This hand's cuts, by problem from the last and then by piece. They join the pools only when the pass ends. */
  backward({ problem: first, milliseconds, visited, ahead, ...hand }: BackwardJob): Numbers[][] {
    const { model, chain } = this;
    const deadline = performance.now() + milliseconds;
    const made: Numbers[][] = [];
    let states = visited[first + 1] && arrangeStates(model, visited[first + 1]);
    for (
      let problem = first;
      visited[problem] && (problem === first || performance.now() < deadline);
      problem--
    ) {
      const pool = model.pools[problem + 1];
      const older = pool.count;
      for (const cuts of made.at(-1) ?? (ahead ? [ahead] : [])) pool.add(cuts);
      const [later, own] = [states, (states = arrangeStates(model, visited[problem]))];
      made.push(
        cutsInPieces(chain, problem, [own, later], hand).map((piece) =>
          joinNumbers(piece.map(({ cut }) => cut)),
        ),
      );
      pool.takeFrom(older);
    }
    return made;
  }

  private passOfRound(pass: Pass, servesInconsistent: boolean) {
    const { model, chain } = this;
    const older = model.pools.map(({ count }) => count);
    const halves = halvesOf(pass).map((half) => {
      makeCuts(chain, inOneWorker(chain, this.forward(legsOf(half, servesInconsistent))));
      return model.pools.map((pool, problem) => pool.takeFrom(older[problem]));
    });
    for (const cuts of halves) model.addCuts(cuts);
    const lowerBound = chain.lowerBound();
    chain.problems[0].reset();
    return { lowerBound, cutsKept: pass.width };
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
