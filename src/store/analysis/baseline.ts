import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { Outcome } from '../outcome';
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
          pinned: outcome && { ...outcome, policies: undefined },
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

followOtherTabs(useBaselineStore.persist, 'baselineChanged');
