import { followRenames } from '../../case/edit/renames';
import type { Case } from '../../case/schema';
import { useCaseStore } from '../../store/case';

/** The original case under today's names: what changed values are marked against. */
export function useEarlier(): Case {
  return useCaseStore(({ original, current }) => followRenames(original, current).renamed);
}
