import { openingCounts } from './openings';
import type { Case } from './schema';
import { cyclic, seasonOf } from './series';

const SMALL_TREE = { paths: 1024, pathStages: 20_000 };

/** The number of paths in the scenario tree; Infinity if it is beyond counting. */
export function treeSize({ inflows, horizon }: Case): number {
  if (!inflows) return 1;
  const branches = openingCounts(inflows);
  let size = 1;
  for (let stage = 0; stage < horizon.stages; stage++) size *= cyclic(branches, seasonOf(horizon, stage));
  return size;
}

/** A small tree is trained and simulated on all of its paths, so its results are exact. */
export function isSmallTree(theCase: Case): boolean {
  const size = treeSize(theCase);
  return size <= SMALL_TREE.paths && size * theCase.horizon.stages <= SMALL_TREE.pathStages;
}
