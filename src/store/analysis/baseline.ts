import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { coverSamePeriod } from '../../analysis/difference';
import type { Case } from '../../case/schema';
import { isReproducible, type Outcome } from '../outcome';
import { followOtherTabs, savedStorage } from '../saved/values';

interface SavedBaseline {
  pinned?: Outcome;
}

interface BaselineState extends SavedBaseline {
  /** Without an outcome, unpins. */
  pin(outcome?: Outcome): void;
}

/** The run that others are compared with. It is kept across reloads and from case to case, without its cuts. */
export const useBaselineStore = create<BaselineState>()(
  persist(
    (set) => ({
      pin: (outcome) =>
        set({
          pinned: outcome && { case: outcome.case, settings: outcome.settings, result: outcome.result },
        }),
    }),
    {
      name: 'baseline',
      version: 1,
      storage: savedStorage<SavedBaseline>(),
      partialize: ({ pinned }) => ({ pinned }),
    },
  ),
);

/** A what-if that went on from old cuts would be better trained than such a baseline, and look too cheap. */
export function hasColdBaseline(theCase: Case): boolean {
  const { pinned } = useBaselineStore.getState();
  return pinned !== undefined && isReproducible(pinned.result) && coverSamePeriod(pinned.case, theCase);
}

followOtherTabs(useBaselineStore.persist, 'baselineChanged');
