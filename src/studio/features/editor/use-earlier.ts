import type { Case } from '../../../engine';
import { earlierOf, useCaseStore } from '../../state/case';

/** What changed values are marked against. */
export function useEarlier(): Case {
  return useCaseStore(earlierOf);
}
