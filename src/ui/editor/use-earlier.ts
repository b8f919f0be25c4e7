import { followRenames } from '../../case/edit/renames';
import type { Case } from '../../case/schema';
import { useCaseStore } from '../../store/case';

const known = new WeakMap<Case, { original: Case; earlier: Case }>();

function earlierOf(original: Case, current: Case): Case {
  let entry = known.get(current);
  if (entry?.original !== original) {
    entry = { original, earlier: followRenames(original, current).renamed };
    known.set(current, entry);
  }
  return entry.earlier;
}

/** The original case under today's names: what changed values are marked against. */
export function useEarlier(): Case {
  return useCaseStore(({ original, current }) => earlierOf(original, current));
}
