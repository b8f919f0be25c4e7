import { equalEffort, type Effort } from '../../state/effort';
import { useCaseStore } from '../../state/case';
import { useRunStore } from '../../state/run';
import { isSmallTree } from '../../../engine/case';

/** Iterations enough for the bounds of a small tree to meet, whatever a large case was given. */
const UNTIL_EXACT = 1000;

/** The current case, and the settings for an analysis's own runs of it. A small tree needs no effort chosen. */
export function useEqualEffort(effort: Effort) {
  const theCase = useCaseStore((state) => state.current);
  const main = useRunStore((state) => state.settings);
  const small = isSmallTree(theCase);
  return {
    theCase,
    small,
    settings: equalEffort(main, small ? { ...effort, iterations: UNTIL_EXACT } : effort),
  };
}
