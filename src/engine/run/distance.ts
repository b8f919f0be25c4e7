import type { Estimate } from '../results/results';
import type { Session } from './session';
import { estimate } from '../results/statistics';
import { copyInWorker, type CutLog } from './cut-log';
import { joinArrays } from '../basics/typed-arrays';

const PATHS = { share: 0.25, least: 20, most: 500, perJob: 125 };

/** Undefined after a simulation too short to ask for it, or if `goesOn` ends it early. */
export async function measureDistance(
  session: Session,
  cuts: CutLog,
  simulatedPaths: number,
  goesOn: () => boolean,
): Promise<Estimate | undefined> {
  const paths = Math.min(PATHS.most, Math.ceil(PATHS.share * simulatedPaths));
  if (paths < PATHS.least) return undefined;
  const share = cuts.method === 'dh-two-stage' ? 2 : PATHS.perJob;
  const sumsOf = async (index: number, worker: number) => {
    const first = share * index;
    const job = { cuts: cuts.takeUnread(copyInWorker(worker)), first, count: Math.min(share, paths - first) };
    return (await session.residuals(worker, job)).sums;
  };
  const done = await session.share(Math.ceil(paths / share), sumsOf, { goesOn });
  return done && estimate(joinArrays(done.results), new Float64Array(paths).fill(1 / paths), false);
}
