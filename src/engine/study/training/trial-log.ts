import type { Case } from '../../case/schema';
import { GrowingArray } from '../../lp/growing-array';
import type { Method } from '../../model/method';
import { policyShape } from '../../model/state';
import type { LaneJob } from './lane';

/** A longer training has too little luck in it to be worth retracing. This is 600 Brazilian iterations. */
const MOST_NUMBERS = 650_000;
/** Iterations sent ahead in one job: more than a batch gets through. */
const LOOKAHEAD = 20;

/** The states at which a training makes its cuts, iteration after iteration, and any that it is to retrace. */
export class TrialLog {
  /** Numbers in one iteration. */
  private readonly stride: number;
  private made?: GrowingArray;
  private given: Float64Array = new Float64Array(0);

  constructor(theCase: Case, method: Method, iterations: number) {
    const { cutWidth, problemCount } = policyShape(theCase, method);
    this.stride = (cutWidth - 1) * (problemCount - 1);
    if (iterations * this.stride <= MOST_NUMBERS) this.made = new GrowingArray();
  }

  retrace(trials: Float64Array): void {
    this.given = trials;
  }

  /** A lane's next job, of at most this many iterations, with any states that it is to retrace. */
  ahead(first: number, most: number): Pick<LaneJob, 'count' | 'trials' | 'reportsTrials'> {
    const reportsTrials = this.made !== undefined;
    const count = Math.min(most, LOOKAHEAD, this.given.length / this.stride - first);
    return count > 0
      ? { count, reportsTrials, trials: this.given.slice(first * this.stride, (first + count) * this.stride) }
      : { count: most, reportsTrials };
  }

  append(trials: Float64Array): void {
    if (this.made && this.made.length + trials.length > MOST_NUMBERS) this.made = undefined;
    this.made?.append(trials);
  }

  /** Undefined where there are none, or too many to keep. */
  all(): Float64Array | undefined {
    return this.made?.length ? Float64Array.from(this.made.from(0)) : undefined;
  }
}
