import type { Simulations } from '../results/results';
import type { PathSet } from '../simulation/paths';
import { preview } from './assess';
import type { Session } from './session';
import type { Trainer } from './trainer';

/** In chunks of a simulation. Previews start small, to appear at once, and double. */
const SIZE = { first: 0.1, largest: 1.6 };
/** Training goes on for this many times as long as the last preview took before the next one starts. */
const PATIENCE = 10;

/** Simulates a few paths beside the training, now and then. */
export class Previewer {
  /** Whoever waits for this hears of a failure. */
  running = Promise.resolve();
  private size = SIZE.first;
  private nextAt = -Infinity;

  constructor(
    private readonly session: Session,
    private readonly trainers: Trainer[],
  ) {}

  startIfDue(paths: PathSet, show: (simulations: Simulations) => void): void {
    const { session, trainers, size } = this;
    const started = session.now();
    const isWorthIt = paths.count > 0 && !session.isSmallTree && session.state !== 'stopping';
    if (!isWorthIt || started < this.nextAt || !trainers.every(({ hasBound }) => hasBound)) return;
    this.nextAt = Infinity;
    this.running = preview(session, trainers, paths, size).then((simulations) => {
      this.nextAt = session.now() + PATIENCE * (session.now() - started) * Math.min(1, size);
      this.size = Math.min(2 * size, SIZE.largest);
      show(simulations);
    });
    this.running.catch(() => {});
  }
}
