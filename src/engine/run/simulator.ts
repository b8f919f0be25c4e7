import { DROUGHT_GROUP } from '../inflow/drought-sample';
import { usesBatches } from '../results/uses-batches';
import { recordedPerPath, type PathSet } from '../simulation/paths';
import type { PolicyName, Simulation } from '../results/results';
import type { Session, Sharing } from './session';
import type { Method } from '../model/method';
import { sampleMean, type SampleMean } from '../results/statistics';
import { copyInWorker, type CutLog } from './cut-log';
import { joinArrays } from '../basics/typed-arrays';

/** Stage solves in one job: long enough to outweigh its messages, short enough for Stop to feel prompt. */
const SOLVES_PER_CHUNK = { fast: 10_500, highs: 2100, twoStage: 170 };
/** In batches a job must first arrange each stage's cuts, so it is larger; but a simulation still has several. */
const BATCHED_CHUNKS = { growth: 8, fewest: 6 };
/** Paths × reported stages × (buses + 1) behind the percentiles of a run in batches: 2,000 Brazilian paths. */
const MOST_IN_FANS = 600_000;

export interface SimulationRequest extends Pick<Sharing, 'whenFree'> {
  policy: PolicyName;
  cuts: CutLog;
  paths: PathSet;
  /** Finish even if the user has asked to stop. */
  despiteStop?: boolean;
  /** Asked between chunks, in place of whether the user has asked to stop. */
  goesOn?(): boolean;
  onChunk?(paths: number): void;
}

/** Splits simulations among the workers. The chunks depend on the case and settings, never on the pool. */
export class Simulator {
  /** Seconds that one path took lately. */
  readonly pace: Partial<Record<PolicyName, number>> = {};

  constructor(private readonly session: Session) {}

  chunkSize(method: Method): number {
    const { theCase, settings, isSmallTree } = this.session;
    if (isSmallTree) return Infinity;
    const kind = method === 'dh-two-stage' ? 'twoStage' : settings.solver === 'highs' ? 'highs' : 'fast';
    return Math.ceil(SOLVES_PER_CHUNK[kind] / theCase.horizon.stages);
  }

  /** Undefined if the run was stopped first. */
  async simulate(request: SimulationRequest): Promise<Simulation | undefined> {
    const done = await this.record(request, true);
    return done && this.session.summarise(done.lastWorker, done.results, request.paths.kind === 'tree');
  }

  /** The whole-horizon cost alone. Undefined if the run was stopped first. */
  async evaluate(request: SimulationRequest): Promise<SampleMean | undefined> {
    const done = await this.record(request, false);
    if (!done) return undefined;
    const join = (part: 'fullCosts' | 'weights') => joinArrays(done.results.map((chunk) => chunk[part]));
    return sampleMean(join('fullCosts'), join('weights'), request.paths.kind === 'tree');
  }

  /** The paths in a chunk, and the share of them whose series are kept. */
  private divide({ cuts, paths }: SimulationRequest): { size: number; keptShare?: number } {
    const { theCase, settings } = this.session;
    const usual = Math.min(paths.count, this.chunkSize(cuts.method));
    if (!usesBatches(theCase, settings)) return { size: usual };
    const inFans = MOST_IN_FANS / recordedPerPath(theCase);
    const largest = Math.min(BATCHED_CHUNKS.growth * usual, inFans / 3, paths.count / BATCHED_CHUNKS.fewest);
    const keptShare = paths.kind === 'sample' ? Math.min(1, Math.max(inFans, 100) / paths.count) : undefined;
    // Whole groups, so that each chunk's paths weigh the same.
    return { size: DROUGHT_GROUP * Math.ceil(Math.max(usual, largest) / DROUGHT_GROUP), keptShare };
  }

  private record(request: SimulationRequest, withSeries: boolean) {
    const { session } = this;
    const { policy, cuts, paths } = request;
    const { size, keptShare } = this.divide(request);
    const { whenFree, goesOn = () => request.despiteStop || session.state !== 'stopping' } = request;
    const simulateChunk = async (chunk: number, worker: number) => {
      const first = chunk * size;
      const count = Math.min(size, paths.count - first);
      const records = await session.simulate(worker, {
        policy,
        cuts: cuts.takeUnread(copyInWorker(worker)),
        paths,
        first,
        count,
        withSeries,
        seriesPaths: withSeries && keptShare ? Math.ceil(keptShare * count) : undefined,
      });
      this.pace[policy] = records.seconds / count;
      request.onChunk?.(count);
      return records;
    };
    // Small simulations of different policies start on different workers.
    const firstWorker = policy === 'inconsistent' ? 0 : 1;
    return session.share(Math.ceil(paths.count / size), simulateChunk, { goesOn, whenFree, firstWorker });
  }
}
