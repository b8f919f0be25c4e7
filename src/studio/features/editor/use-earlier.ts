import type { Case } from '../../../engine/case';
import { earlierOf, useCaseStore } from '../../state/case';

/** What changed values are marked against. */
export function useEarlier(): Case {
  return useCaseStore(earlierOf);
}
