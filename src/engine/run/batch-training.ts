import { clamp } from '../basics/numbers';
import type { Numbers } from '../lp/growing-array';
import { hasWidePrices } from '../model/price-spread';
import type { PolicyName } from '../results/results';
import type { Session } from './session';
import type { TrainingRecord } from './record';
import { copyInWorker } from './cut-log';
import { joinArrays } from '../basics/typed-arrays';
import { spreadOver, TrialArchive } from '../sddp/trial-archive';

/** The share of the planning policy's paths that the inconsistent policy runs: poor cuts there inflate the gap. */
const INCONSISTENT_SHARE = 0.3;
const PATHS_PER_JOB = { least: 16, most: 256 };
/** States that are solved from one cold start. Pieces depend on the batch alone, never on the workers. */
const STATES_PER_PIECE = { least: 4, most: 16 };
const LANDMARKS = 96;
/**
 * After a large pass the policy finds new holes in its cuts, and one in a drought can double the gap. So a batch
 * ends with a small pass along the new policy's own paths, with this share of its cuts.
 */
const SMALL_PASS_SHARE = 1 / 8;
/** Early stages have too few states to use up a batch, and would get one cut from each. They get these small passes more. */
const EARLY_PASSES = 8;
const FEWEST_IN_PASS = 4;
/** A policy with more numbers than this keeps them in single precision. */
const COMPACT_FROM = 500_000;

/** A forward and a backward pass. Only a batch's main pass uses the archives, and goes through fewer `paths` than it makes `cuts`. */
interface Pass {
  kind: 'main' | 'mending' | 'early';
  paths: number;
  cuts: number;
  /** The states left by each problem that is still to be cut. Absent until the forward pass is done. */
  visited?: Float64Array[];
}

/** The steps of `iterate()` for many paths at once, a stage at a time, shared among all of the workers. */
export class BatchTraining {
  private readonly archives: TrialArchive[];
  /** By stage problem, from its latest batch. */
  private readonly landmarks: Float64Array[] = [];
  private readonly stateSize: number;
  private readonly compact: boolean;
  private pathsDrawn: number;
  /** What is left of the batch under way. It is kept across a Stop, so that Continue changes nothing. */
  private batch?: { size: number; passes: Pass[]; earlyProblems: number };

  constructor(
    private readonly session: Session,
    private readonly record: TrainingRecord,
  ) {
    const { theCase, settings } = session;
    const { cutWidth, problemCount } = record.shape;
    this.stateSize = cutWidth - 1;
    this.archives = Array.from({ length: problemCount - 1 }, () => new TrialArchive(this.stateSize));
    this.compact = settings.iterations * cutWidth * problemCount > COMPACT_FROM && !hasWidePrices(theCase);
    // Inherited cuts were made along the first paths.
    this.pathsDrawn = 2 * record.iterations;
  }

  /** The share of the present batch that is done. */
  get progress(): number {
    const { size = 1, passes = [] } = this.batch ?? {};
    const stagesLeft = ({ visited }: Pass) => (visited ? visited.length / (this.archives.length || 1) : 1);
    const left = passes.reduce(
      (sum, pass) => sum + (pass.kind === 'early' ? 0 : pass.cuts * stagesLeft(pass)),
      0,
    );
    return this.batch ? 1 - left / size : 0;
  }

  /**
   * Adds `size` cuts to each stage, unless `goesOn` says no between two stages. Returns whether it got to the end.
   * A batch that is not the last also finds states for later ones.
   */
  async train(size: number, isLast: boolean, goesOn: () => Promise<boolean>): Promise<boolean> {
    const { archives, session, record } = this;
    const started = session.now();
    const batch = (this.batch ??= {
      size,
      passes: this.planPasses(size, isLast),
      earlyProblems: archives.length,
    });
    while (batch.passes.length > 0 && (await goesOn())) {
      const [pass] = batch.passes;
      pass.visited ??= await this.forward(
        pass,
        pass.kind === 'early' ? batch.earlyProblems : archives.length,
      );
      const visited = pass.visited.pop();
      if (!visited) {
        batch.passes.shift();
        continue;
      }
      const problem = pass.visited.length;
      const isMain = pass.kind === 'main';
      const states = isMain
        ? archives[problem].choose(visited, pass.cuts)
        : archives[problem].takeAll(visited);
      if (isMain && 2 * states.length > pass.cuts) batch.earlyProblems = problem;
      await this.cutAt(problem, states, isMain);
    }
    if (batch.passes.length === 0) {
      record.noteBatch(batch.size, await this.lowerBound());
      this.batch = undefined;
    }
    record.noteSeconds(session.now() - started);
    return this.batch === undefined;
  }

  async lowerBound(): Promise<number> {
    const worker = this.workerOf(0);
    return (await this.session.bound(worker, { cuts: this.updateFor(worker) })).lowerBound;
  }

  private planPasses(size: number, isLast: boolean): Pass[] {
    const few = Math.floor(SMALL_PASS_SHARE * size);
    const small = (kind: Pass['kind']): Pass => ({ kind, paths: few, cuts: few });
    const hasSmall = few >= FEWEST_IN_PASS;
    const cuts = hasSmall ? size - few : size;
    const paths = isLast ? (this.archives.at(-1)?.newStatesFor(cuts) ?? cuts) : cuts;
    const main: Pass = { kind: 'main', paths, cuts };
    return hasSmall
      ? [main, small('mending'), ...Array.from({ length: EARLY_PASSES }, () => small('early'))]
      : [main];
  }

  private async forward({ kind, paths }: Pass, problems: number): Promise<Float64Array[]> {
    if (problems === 0) return [];
    const { name, servesInconsistent } = this.record.plan;
    const detours = Math.round(INCONSISTENT_SHARE * paths);
    // Tilted paths can miss a hole in wet years, which has the planning policy hoard water. The consistent
    // policy's holes are in droughts.
    const isPlain = kind === 'mending' && name === 'planning';
    const share = clamp(Math.ceil(paths / 8), PATHS_PER_JOB.least, PATHS_PER_JOB.most);
    const split = (policy: PolicyName, total: number, tilted: boolean) =>
      Array.from({ length: Math.ceil(total / share) }, (_, job) => {
        const count = Math.min(share, total - job * share);
        return { policy, tilted, count, problems, first: (this.pathsDrawn += count) - count };
      });
    const reports = await Promise.all(
      [
        ...split(servesInconsistent ? 'inconsistent' : name, detours, true),
        ...split(name, paths - detours, !isPlain),
      ].map((job, index) => {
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
    const { cuts: log } = this.record;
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
    return (this.record.plan.position + job) % this.session.workerCount;
  }

  private updateFor(worker: number) {
    return this.record.cuts.takeUnread(copyInWorker(worker));
  }
}
