import type { Progress } from '../results/results';

/** A path of a simulation takes about this share of the time of an iteration. */
const PATH_PER_ITERATION = 0.12;
/** The first passes are mostly messages and compiling, and say little of the pace. */
const SECONDS_TO_JUDGE = 2;

/** Work of a run, as the mean over its trainings and over its policies. */
export type Work = Record<'iterations' | 'paths', number>;

const sizeOf = ({ iterations, paths }: Work) => iterations + PATH_PER_ITERATION * paths;

/** Estimates the time left from the pace since a run was started, or continued. */
export class ProgressMeter {
  private fraction = 0;

  constructor(
    private readonly before: Work,
    private readonly timeLimit = Infinity,
  ) {}

  read(phase: Progress['phase'], seconds: number, done: Work, left: Work): Progress {
    const pace = seconds / (sizeOf(done) - sizeOf(this.before));
    const training = Math.min(pace * left.iterations, Math.max(0, this.timeLimit - seconds));
    const secondsLeft = training + pace * PATH_PER_ITERATION * left.paths;
    if (!Number.isFinite(pace) || seconds < SECONDS_TO_JUDGE) return { phase, fraction: this.fraction };
    // The estimate wavers, but the bar never goes back.
    this.fraction = Math.max(this.fraction, seconds / (seconds + secondsLeft));
    return { phase, fraction: this.fraction, secondsLeft };
  }
}
