import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { coverSamePeriod } from '../../analysis/difference';
import type { Case } from '../../case/schema';
import { isFromNothing, type Outcome } from '../outcome';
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

/** The pinned run, if a what-if can be trained like it. One that went on from old cuts would look too cheap. */
export function baselineFor(theCase: Case): Outcome | undefined {
  const { pinned } = useBaselineStore.getState();
  return pinned && isFromNothing(pinned.result) && coverSamePeriod(pinned.case, theCase) ? pinned : undefined;
}

followOtherTabs(useBaselineStore.persist, 'baselineChanged');
