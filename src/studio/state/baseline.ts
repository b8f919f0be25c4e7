import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { Outcome } from './outcome';
import { followOtherTabs, savedStorage } from './saved/values';

interface SavedBaseline {
  pinned?: Outcome;
  /** The last one to be unpinned or replaced, which may be all that is left of its case. */
  previous?: Outcome;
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
        set(({ pinned, previous }) => ({
          pinned: outcome && { ...outcome, policies: undefined },
          previous: pinned ?? (outcome === previous ? undefined : previous),
        })),
    }),
    {
      name: 'baseline',
      version: 1,
      storage: savedStorage<SavedBaseline>(),
      partialize: ({ pinned, previous }) => ({ pinned, previous }),
    },
  ),
);

followOtherTabs(useBaselineStore.persist, 'baselineChanged');
