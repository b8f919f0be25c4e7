import { clamp } from '../../case/numbers';
import type { Numbers } from '../../lp/growing-array';
import { hasWidePrices } from '../../model/price-spread';
import { policyShape } from '../../model/state';
import type { PolicyName } from '../results';
import type { Session } from '../session';
import type { Coordinator } from '../training/coordinator';
import { copyInWorker } from '../training/cut-log';
import { joinArrays } from '../typed-arrays';
import { spreadOver, TrialArchive } from './trial-archive';

/** The share of the planning policy's paths that the inconsistent policy runs: poor cuts there inflate the gap. */
const INCONSISTENT_SHARE = 0.3;
const PATHS_PER_JOB = { least: 16, most: 256 };
/** States that are solved from one cold start. Pieces depend on the batch alone, never on the workers. */
const STATES_PER_PIECE = { least: 4, most: 16 };
const LANDMARKS = 96;
/** Early stages have too few states to use up a batch, so they get up to this many small passes more. */
const EARLY_PASSES = 8;
/** A policy with more numbers than this keeps them in single precision. */
const COMPACT_FROM = 500_000;

/** A backward pass that has got down to `problem`. It is kept across a Stop, so that Continue changes nothing. */
interface Pass {
  visited: Float64Array[];
  problem: number;
  /** The first problem with states enough to use the batch. */
  firstFull: number;
}

/** The steps of `iterate()` for many paths at once, a stage at a time, shared among all of the workers. */
export class BatchTraining {
  private readonly archives: TrialArchive[];
  /** By stage problem, from its latest batch. */
  private readonly landmarks: Float64Array[] = [];
  private readonly stateSize: number;
  private readonly compact: boolean;
  private pathsDrawn: number;
  private pass?: Pass;

  constructor(
    private readonly session: Session,
    private readonly coordinator: Coordinator,
  ) {
    const { theCase, settings } = session;
    const { cutWidth, problemCount } = policyShape(theCase, coordinator.plan.method);
    this.stateSize = cutWidth - 1;
    this.archives = Array.from({ length: problemCount - 1 }, () => new TrialArchive(this.stateSize));
    this.compact = settings.iterations * cutWidth * problemCount > COMPACT_FROM && !hasWidePrices(theCase);
    // Inherited cuts were made along the first paths.
    this.pathsDrawn = 2 * coordinator.iterations;
  }

  /** The share of the present batch that is done. */
  get progress(): number {
    return this.pass ? 1 - (this.pass.problem + 1) / (this.archives.length + 1) : 0;
  }

  /**
   * Adds `size` cuts to each stage, unless `goesOn` says no between two stages. Returns whether it got to the end.
   * A batch that is not the last also finds states for later ones.
   */
  async train(size: number, isLast: boolean, goesOn: () => Promise<boolean>): Promise<boolean> {
    const { archives, session } = this;
    const started = session.now();
    const paths = isLast ? (archives.at(-1)?.newStatesFor(size) ?? size) : size;
    const pass = (this.pass ??= {
      visited: await this.forward(paths, archives.length),
      problem: archives.length - 1,
      firstFull: archives.length,
    });
    for (; pass.problem >= 0 && (await goesOn()); pass.problem--) {
      const states = archives[pass.problem].choose(pass.visited.pop() as Float64Array, size);
      if (2 * states.length > size) pass.firstFull = pass.problem;
      await this.cutAt(pass.problem, states, true);
    }
    if (pass.problem < 0) {
      await this.passEarlyStages(Math.floor(size / EARLY_PASSES), pass.firstFull);
      this.coordinator.noteBatch(size, await this.lowerBound());
      this.pass = undefined;
    }
    this.coordinator.noteSeconds(session.now() - started);
    return this.pass === undefined;
  }

  async lowerBound(): Promise<number> {
    const worker = this.workerOf(0);
    return (await this.session.bound(worker, { cuts: this.updateFor(worker) })).lowerBound;
  }

  /** With one state, or a few, a stage would otherwise get as few cuts as there are batches. */
  private async passEarlyStages(paths: number, problems: number): Promise<void> {
    for (let pass = 0; pass < EARLY_PASSES && paths > 0 && problems > 0; pass++) {
      const visited = await this.forward(paths, problems);
      for (let problem = problems - 1; problem >= 0; problem--)
        await this.cutAt(problem, this.archives[problem].takeAll(visited[problem]), false);
    }
  }

  private async forward(paths: number, problems: number): Promise<Float64Array[]> {
    const { name, servesInconsistent } = this.coordinator.plan;
    const detours = servesInconsistent ? Math.round(INCONSISTENT_SHARE * paths) : 0;
    const share = clamp(Math.ceil(paths / 8), PATHS_PER_JOB.least, PATHS_PER_JOB.most);
    const split = (policy: PolicyName, total: number) =>
      Array.from({ length: Math.ceil(total / share) }, (_, job) => {
        const count = Math.min(share, total - job * share);
        return { policy, count, problems, first: (this.pathsDrawn += count) - count };
      });
    const reports = await Promise.all(
      [...split('inconsistent', detours), ...split(name, paths - detours)].map((job, index) => {
        const worker = this.workerOf(index);
        return this.session.forward(worker, { ...job, cuts: this.updateFor(worker) });
      }),
    );
    return Array.from({ length: problems }, (_, problem) =>
      joinArrays(reports.map(({ states }) => states[problem])),
    );
  }

  private async cutAt(problem: number, states: Float64Array[], setsLandmarks: boolean): Promise<void> {
    const { session, compact, stateSize } = this;
    const { cuts: log } = this.coordinator;
    const share = clamp(Math.floor(states.length / 16), STATES_PER_PIECE.least, STATES_PER_PIECE.most);
    const pieces = Array.from({ length: Math.ceil(states.length / share) }, (_, piece) =>
      joinArrays(states.slice(piece * share, (piece + 1) * share)),
    );
    const hands = Math.min(session.workerCount, pieces.length);
    const reports = await Promise.all(
      Array.from({ length: hands }, (_, hand) => {
        const worker = this.workerOf(hand);
        const own = pieces.filter((_, piece) => piece % hands === hand);
        const job = { problem, pieces: own, compact, landmarks: this.landmarks[problem + 1] };
        return session.backward(worker, { ...job, cuts: this.updateFor(worker) });
      }),
    );

    const width = stateSize + 1;
    const made: Numbers = new (compact ? Float32Array : Float64Array)(states.length * width);
    pieces.forEach((_, piece) =>
      made.set(reports[piece % hands].made[Math.floor(piece / hands)], piece * share * width),
    );
    const first = log.lengthOf(problem) / width;
    const marked = spreadOver(states.length, LANDMARKS).map((at) =>
      Float64Array.of(first + at, ...states[at]),
    );
    if (setsLandmarks) this.landmarks[problem] = joinArrays(marked);
    log.appendTo(problem, made);
  }

  /** The trainings of a study start at different workers, so that their small batches run side by side. */
  private workerOf(job: number): number {
    return (this.coordinator.plan.position + job) % this.session.workerCount;
  }

  private updateFor(worker: number) {
    return this.coordinator.cuts.takeUnread(copyInWorker(worker));
  }
}
