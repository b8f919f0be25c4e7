import { joinArrays } from '../basics/typed-arrays';
import { joinNumbers, type Numbers } from '../lp/growing-array';
import { legsOf } from '../sddp/legs';
import { halvesOf, type Pass } from '../sddp/schedule';
import type { CutLog } from './cut-log';
import type { Session } from './session';

/** How long a worker goes backward alone before it reports. */
const MILLISECONDS_ALONE = 250;

/** One of the halves of a pass, or the whole of one that has none. */
interface Part {
  pass: Pass;
  workers: number[];
  /** By problem. Absent until it has gone forward. */
  visited?: Float64Array[];
  cuts: Numbers[];
  /** The problems that still need cuts are the first so many. */
  left: number;
}

/** A pass of a round that is made in steps, so that several workers can share it and Stop need not wait for its end. */
export class SharedPass {
  private readonly parts: Part[];

  /** With `byStage`, several workers may share one part, and must then meet after every stage. */
  constructor(
    readonly pass: Pass,
    private readonly job: { session: Session; cuts: CutLog; problems: number; servesInconsistent: boolean },
    workers: number[],
    byStage: boolean,
  ) {
    this.parts = halvesOf(pass).map((half, index, { length }) => {
      const own = workers.filter((_, at) => at % length === index % workers.length);
      return { pass: half, workers: byStage ? own : own.slice(0, 1), cuts: [], left: job.problems };
    });
  }

  get shareDone(): number {
    return 1 - Math.max(...this.parts.map(({ left }) => left)) / (this.job.problems || 1);
  }

  /** Each part's cuts, by problem, once they are all made. */
  get made(): Numbers[][] | undefined {
    return this.parts.every(({ visited, left }) => visited && left === 0)
      ? this.parts.map(({ cuts }) => cuts)
      : undefined;
  }

  async step(): Promise<void> {
    await Promise.all(
      this.parts.map(async (part) => {
        part.visited ??= await this.goForward(part);
        if (part.left > 0) await this.goBackward(part, part.visited);
      }),
    );
  }

  private async goForward({ pass, workers }: Part): Promise<Float64Array[]> {
    const { session, cuts, servesInconsistent } = this.job;
    const jobs = legsOf(pass, servesInconsistent).map((leg, index) =>
      session.work(workers[index % workers.length], 'forward', cuts, [leg]),
    );
    const byLeg = (await Promise.all(jobs)).map(({ answer }) => answer[0]);
    return byLeg[0].map((_, problem) => joinArrays(byLeg.map((states) => states[problem])));
  }

  private async goBackward(part: Part, all: Float64Array[]): Promise<void> {
    const { session, cuts } = this.job;
    const { workers, left } = part;
    const isAlone = workers.length === 1;
    const visited: Float64Array[] = [];
    for (let at = isAlone ? 0 : left - 1; at <= left && at < all.length; at++) visited[at] = all[at];
    const job = {
      problem: left - 1,
      visited,
      ahead: part.cuts[left],
      hands: workers.length,
      milliseconds: MILLISECONDS_ALONE,
    };
    const jobs = workers.map((worker, hand) => session.work(worker, 'backward', cuts, { ...job, hand }));
    const hands = (await Promise.all(jobs)).map(({ answer }) => answer);
    hands[0].forEach((pieces, step) => {
      const inTurn = pieces.flatMap((_, turn) => hands.flatMap((hand) => hand[step].slice(turn, turn + 1)));
      part.cuts[--part.left] = joinNumbers(inTurn);
    });
  }
}
