import { clamp } from '../basics/numbers';
import type { Pass } from './schedule';

/** Some of a pass's paths, which follow one policy. */
export interface Leg {
  /** The number of the first path, which chooses its openings. */
  first: number;
  count: number;
  isInconsistent: boolean;
  /** Of the cuts, the oldest share that steers it. Less than all of them make an earlier policy. */
  shareOfCuts: number;
}

/** The inconsistent policy goes where the planning policy doesn't, and poor cuts there inflate the gap. */
const INCONSISTENT_SHARE = 0.3;
/**
 * A policy heads for wherever its cuts are too low, so a wide pass along its own paths would mend those places and
 * leave it to head elsewhere. The paths of earlier policies cover the rest, where the cuts have grown stale.
 */
const WIDE_PASS = [
  { shareOfCuts: 1, shareOfPaths: 0.4 },
  { shareOfCuts: 0.5, shareOfPaths: 0.4 },
  { shareOfCuts: 0.25, shareOfPaths: 0.2 },
];
const OWN_PATHS = [{ shareOfCuts: 1, shareOfPaths: 1 }];
const PATHS_PER_LEG = { least: 32, most: 256, ofPass: 1 / 8 };

export function legsOf({ first, width, isWide }: Pass, servesInconsistent: boolean): Leg[] {
  const most = clamp(PATHS_PER_LEG.ofPass * width, PATHS_PER_LEG.least, PATHS_PER_LEG.most);
  const legs: Leg[] = [];
  let [from, covered] = [first, 0];
  const addLegs = (paths: number, isInconsistent: boolean, shareOfCuts: number) => {
    for (let left = Math.ceil(paths / most), end = from + paths; left > 0; left--) {
      const count = Math.ceil((end - from) / left);
      legs.push({ first: from, count, isInconsistent, shareOfCuts });
      from += count;
    }
  };
  for (const { shareOfCuts, shareOfPaths } of isWide ? WIDE_PASS : OWN_PATHS) {
    const to = first + Math.round((covered += shareOfPaths) * width);
    // Counted from the start of training, so that the share holds over passes of one path too.
    const inconsistent = Math.round(INCONSISTENT_SHARE * to) - Math.round(INCONSISTENT_SHARE * from);
    if (servesInconsistent) addLegs(inconsistent, true, shareOfCuts);
    addLegs(to - from, false, shareOfCuts);
  }
  return legs;
}
