import { DROUGHT_GROUP } from '../inflow/drought-sample';
import { sum } from '../results/statistics';
import { roundEnds, type Schedule } from '../sddp/schedule';
import { choosePaths, pathsInRounds, type PathSet } from '../simulation/paths';
import { STREAMS } from '../inflow/sampling';
import type { Session } from './session';
import type { Trainer } from './trainer';

/** Fewer cuts than this say too little to be worth a whole result. */
const FIRST_RESULT = 100;
/** A result on the way takes few paths, as unfinished training outweighs their noise. They grow with the cuts. */
const PATHS_ON_THE_WAY = { least: 300, perIteration: 0.5 };
/** Numbers in the cuts of all of a run's policies. The run and each worker hold them, in four bytes each. */
const MOST_NUMBERS = 16_000_000;

/** Where a whole result is due, and on what paths. */
export interface RoundPlan {
  iterations: number;
  paths: PathSet;
}

/** All that a run's settings ask for. Passes of a fixed width make one round. */
export function planRounds(
  session: Session,
  trainers: Trainer[],
): { schedule: Schedule; rounds: RoundPlan[] } {
  const { theCase, settings, isSmallTree } = session;
  const { iterations, lanes, paths } = settings;
  if (!session.goesInRounds) {
    const rounds = [{ iterations, paths: choosePaths(theCase, paths, STREAMS.simulation) }];
    return { schedule: { limit: iterations, width: isSmallTree ? 1 : lanes }, rounds };
  }
  const numbers = sum(trainers.map(({ shape }) => shape.cutWidth * shape.problemCount));
  const ends = roundEnds({ limit: iterations }).filter((end) => end === 1 || end * numbers <= MOST_NUMBERS);
  const limit = ends[ends.length - 1];
  const all = pathsInRounds(theCase, paths);
  const onTheWay = ends
    .filter((end) => end >= FIRST_RESULT && end < limit)
    .map((end) => {
      const { least, perIteration } = PATHS_ON_THE_WAY;
      const count = DROUGHT_GROUP * Math.ceil(Math.max(least, perIteration * end) / DROUGHT_GROUP);
      return { iterations: end, paths: count < all.count ? pathsInRounds(theCase, count) : all };
    });
  return { schedule: { limit }, rounds: [...onTheWay, { iterations: limit, paths: all }] };
}
