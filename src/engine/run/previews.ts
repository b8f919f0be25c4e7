import { STREAMS } from '../inflow/sampling';
import type { PathSet } from '../simulation/paths';
import type { PolicyName, StudyResult } from '../results/results';
import type { Session } from './session';
import type { Simulator } from './simulator';
import type { TrainingRecord } from './record';
import type { CutLog } from './cut-log';

export type Simulations = StudyResult['simulations'];

/** A policy to simulate, and where its cuts come from. */
export interface PolicySource {
  policy: PolicyName;
  record: TrainingRecord;
  /** An earlier case's cuts, good for a first estimate. */
  guide?: CutLog;
}

/** Sizes of the simulations, in chunks. Previews start small, to appear at once, and double. */
const CHUNKS = { firstPreview: 0.1, largestPreview: 1.6, estimate: 0.8, afterStop: 1 };
/** Training goes on for this many times as long as the last preview took before the next one starts. */
const PATIENCE = 10;

/** The short simulations that stand in for the final one. They use solvers of their own, so training never notices. */
export class Previews {
  private running?: Promise<void>;
  private failure?: { error: unknown };
  private nextAt = -Infinity;
  private chunks = CHUNKS.firstPreview;
  private showsEstimate = false;

  constructor(
    private readonly session: Session,
    private readonly simulator: Simulator,
    private readonly sources: PolicySource[],
    private readonly show: (simulations: Simulations, quality: 'estimate' | 'preview') => void,
  ) {}

  /** Before any training: the earlier case's policies on this case, if there are any. */
  async estimate(paths: PathSet): Promise<void> {
    if (!this.sources.every(({ guide, record }) => guide && record.iterations === 0)) return;
    await this.simulate(paths, CHUNKS.estimate, 'estimate');
    this.showsEstimate = true;
    this.chunks = CHUNKS.estimate;
  }

  /** Starts a preview if one is due. Training waits for it only while the user has nothing to look at. */
  async consider(paths: PathSet): Promise<void> {
    const { session } = this;
    const isDue = !this.running && session.state !== 'stopping' && session.now() >= this.nextAt;
    if (!isDue || !this.isWorthShowing()) return;
    const started = session.now();
    const isFirst = this.nextAt === -Infinity && !this.showsEstimate;
    this.running = this.simulate(paths, this.chunks, 'preview').then(
      () => {
        this.nextAt = session.now() + PATIENCE * (session.now() - started) * Math.min(1, this.chunks);
        this.chunks = Math.min(2 * this.chunks, CHUNKS.largestPreview);
        this.running = undefined;
      },
      (error: unknown) => {
        this.failure = { error };
      },
    );
    if (isFirst) await this.running;
  }

  /** The one preview of a run in rounds, unless an estimate is on show. */
  async first(paths: PathSet): Promise<void> {
    if (!this.showsEstimate) await this.simulate(paths, CHUNKS.firstPreview, 'preview');
  }

  /** Waits for the preview that is under way, so that it can't replace a later result. */
  async settle(): Promise<void> {
    await this.running;
    if (this.failure) throw this.failure.error;
  }

  async afterStop(paths: PathSet): Promise<void> {
    await this.simulate(paths, CHUNKS.afterStop, 'preview');
  }

  /** An estimate from a trained policy beats a preview of one that has barely begun. */
  private isWorthShowing(): boolean {
    return this.sources.every(
      ({ record }) =>
        record.stopReason !== undefined ||
        record.iterations > (this.showsEstimate ? record.expectedIterations() / 2 : 0),
    );
  }

  private async simulate(all: PathSet, chunks: number, quality: 'estimate' | 'preview'): Promise<void> {
    const { sources, simulator } = this;
    const chunkSize = Math.min(...sources.map(({ record }) => simulator.chunkSize(record.plan.method)));
    const count = Math.max(2, Math.min(all.count, Math.round(chunks * chunkSize)));
    const paths: PathSet = this.session.isSmallTree
      ? all
      : { kind: 'sample', count, stream: STREAMS.simulation };
    const entries = await Promise.all(
      sources.map(async ({ policy, record, guide }) => {
        const { iterations } = record;
        const cuts = quality === 'estimate' && guide ? guide : record.cuts;
        const simulation = await simulator.simulate({ policy, cuts, paths, despiteStop: true });
        if (simulation && cuts !== guide && policy !== 'inconsistent')
          record.noteCost(iterations, simulation.fullCost);
        return [policy, simulation];
      }),
    );
    this.show(Object.fromEntries(entries) as Simulations, quality);
  }
}
