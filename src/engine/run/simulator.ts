import { clamp } from '../basics/numbers';
import { joinArrays } from '../basics/typed-arrays';
import { DROUGHT_GROUP } from '../inflow/drought-sample';
import type { Method } from '../model/method';
import type { Estimate, PolicyName, Simulation } from '../results/results';
import { estimate, sampleMean, type SampleMean } from '../results/statistics';
import { seriesPerPath, type PathSet } from '../simulation/paths';
import type { Chunk, JobName, JobOf } from '../worker/engine';
import type { CutLog } from './cut-log';
import type { Session, Sharing } from './session';

// Simulations go to the workers in chunks, which depend on the case and the settings and never on the pool.

/** Stage solves in one job: long enough to outweigh its messages, short enough for Stop to feel prompt. */
const SOLVES_PER_CHUNK = { fast: 10_500, highs: 2100, twoStage: 170 };
/** In rounds a job must first arrange each stage's cuts, so it is larger; but a simulation still has several. */
const CHUNKS_IN_ROUNDS = { growth: 8, fewest: 6 };
/** The numbers behind one policy's percentiles, in four bytes each. In rounds they are those of 2,000 Brazilian paths. */
const MOST_IN_FANS = { inRounds: 4_680_000, otherwise: 200_000_000 };
/** The paths along which residuals are measured, for each one simulated. */
const RESIDUAL_PATHS = { share: 0.25, least: 20, most: 500, perJob: 125 };

export interface SimulationRequest extends Sharing {
  policy: PolicyName;
  cuts: CutLog;
  paths: PathSet;
  onChunk?(paths: number): void;
}

export function chunkSize({ theCase, settings, isSmallTree }: Session, method: Method): number {
  if (isSmallTree) return Infinity;
  const kind = method === 'dh-two-stage' ? 'twoStage' : settings.solver === 'highs' ? 'highs' : 'fast';
  return Math.ceil(SOLVES_PER_CHUNK[kind] / theCase.horizon.stages);
}

/** Undefined if the run was stopped first, as for the two below. */
export async function simulatePolicy(
  session: Session,
  request: SimulationRequest,
): Promise<Simulation | undefined> {
  const done = await record(session, request, true);
  return done && session.summarise(done.lastWorker, done.results, request.paths.kind === 'tree');
}

/** The whole-horizon cost alone. */
export async function evaluatePolicy(
  session: Session,
  request: SimulationRequest,
): Promise<SampleMean | undefined> {
  const done = await record(session, request, false);
  if (!done) return undefined;
  const join = (part: 'fullCosts' | 'weights') => joinArrays(done.results.map((chunk) => chunk[part]));
  return sampleMean(join('fullCosts'), join('weights'), request.paths.kind === 'tree');
}

/** The distance between the bounds, by residuals. */
export async function measureDistance(
  session: Session,
  request: SimulationRequest,
): Promise<Estimate | undefined> {
  const { cuts } = request;
  const { share, least, most, perJob } = RESIDUAL_PATHS;
  const paths = clamp(Math.ceil(share * request.paths.count), least, most);
  const size = cuts.method === 'dh-two-stage' ? 2 : perJob;
  const sumsOf = async (chunk: number, worker: number) => {
    const job = { first: size * chunk, count: Math.min(size, paths - size * chunk) };
    return (await session.work(worker, 'residuals', cuts, job)).answer;
  };
  const done = await session.share(Math.ceil(paths / size), sumsOf, request);
  return done && estimate(joinArrays(done.results), new Float64Array(paths).fill(1 / paths), false);
}

/** The paths in a chunk, and the share of them whose series are kept. */
function divide(session: Session, { cuts, paths }: SimulationRequest): { size: number; keptShare?: number } {
  const usual = Math.min(paths.count, chunkSize(session, cuts.method));
  const { theCase, goesInRounds } = session;
  const inFans = MOST_IN_FANS[goesInRounds ? 'inRounds' : 'otherwise'] / seriesPerPath(theCase);
  const keptShare = paths.kind === 'sample' ? Math.min(1, Math.max(inFans, 100) / paths.count) : undefined;
  if (!goesInRounds) return { size: usual, keptShare: keptShare === 1 ? undefined : keptShare };
  const largest = Math.min(
    CHUNKS_IN_ROUNDS.growth * usual,
    inFans / 3,
    paths.count / CHUNKS_IN_ROUNDS.fewest,
  );
  // Whole groups, so that each chunk's paths weigh the same.
  return { size: DROUGHT_GROUP * Math.ceil(Math.max(usual, largest) / DROUGHT_GROUP), keptShare };
}

function record(session: Session, request: SimulationRequest, withSeries: boolean) {
  const { keptShare } = divide(session, request);
  return inChunks(session, request, 'simulate', (chunk) => ({
    ...chunk,
    withSeries,
    seriesPaths: withSeries && keptShare ? Math.ceil(keptShare * chunk.count) : undefined,
  }));
}

/** Shares out a job along a set of paths. The chunks are the same for any job, and so is what happens on each path. */
export function inChunks<Name extends JobName>(
  session: Session,
  request: SimulationRequest,
  name: Name,
  jobOf: (chunk: Chunk) => JobOf<Name>,
) {
  const { policy, cuts, paths } = request;
  const { size } = divide(session, request);
  const work = async (chunk: number, worker: number) => {
    const first = chunk * size;
    const count = Math.min(size, paths.count - first);
    const { answer } = await session.work(worker, name, cuts, jobOf({ policy, paths, first, count }));
    request.onChunk?.(count);
    return answer;
  };
  // Small simulations of different policies start on different workers.
  const firstWorker = policy === 'inconsistent' ? 0 : 1;
  return session.share(Math.ceil(paths.count / size), work, { ...request, firstWorker });
}
