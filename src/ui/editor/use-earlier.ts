import type { Case } from '../../case/schema';
import { earlierOf, useCaseStore } from '../../store/case';

/** What changed values are marked against. */
export function useEarlier(): Case {
  return useCaseStore(earlierOf);
}
