import type { PolicyName, Progress } from '../results/results';
import type { Session } from './session';
import type { Simulator } from './simulator';
import type { Coordinator } from './coordinator';

/** A simulated path takes about this share of an iteration; used until a simulation has been timed. */
const PATH_PER_ITERATION = 0.1;

/** Estimates the time left from the recent pace of the iterations and the paths. */
export class ProgressMeter {
  /** Paths of the final simulations that are still to do. */
  readonly pathsLeft = new Map<PolicyName, number>();
  private readonly started: number;
  private fraction = 0;

  constructor(
    private readonly session: Session,
    private readonly coordinators: Coordinator[],
    private readonly simulator: Simulator,
  ) {
    this.started = session.now();
  }

  read(): Progress {
    const active = this.coordinators.filter(({ record }) => !record.stopReason);
    const phase = active.length > 0 ? 'training' : 'simulating';
    if (active.some(({ pace }) => pace === undefined)) return { phase, fraction: this.fraction };

    const elapsed = this.session.now() - this.started;
    const timeAllowed = Math.max(0, (this.session.settings.timeLimit ?? Infinity) - elapsed);
    const trainingLeft = active.map(({ record, pace = 0 }) =>
      Math.min(timeAllowed, Math.max(0, record.expectedIterations() - record.iterations) * pace),
    );
    const secondsLeft = Math.max(0, ...trainingLeft) + this.simulationSeconds() / this.session.workerCount;
    // The estimate wavers, but the bar never goes back.
    this.fraction = Math.max(this.fraction, elapsed / (elapsed + secondsLeft) || 0);
    return { phase, fraction: this.fraction, secondsLeft };
  }

  private simulationSeconds(): number {
    const guess = PATH_PER_ITERATION * Math.max(...this.coordinators.map(({ pace = 0 }) => pace));
    let seconds = 0;
    for (const [policy, paths] of this.pathsLeft) seconds += paths * (this.simulator.pace[policy] ?? guess);
    return seconds;
  }
}
