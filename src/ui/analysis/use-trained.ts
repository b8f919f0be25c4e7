import type { Outcome } from '../../store/outcome';
import { isBusy, useIsStale, useRunStore } from '../../store/run';
import type { TrainedPolicy } from '../../study/policy';

export type TrainedOutcome = Outcome & { policies: { planning: TrainedPolicy } };

/** The main run, once it has ended and for as long as it is of the current case. */
export function useTrained(): TrainedOutcome | undefined {
  const stale = useIsStale();
  const outcome = useRunStore((state) => (isBusy(state.status) ? undefined : state.outcome));
  return !stale && outcome?.policies?.planning ? (outcome as TrainedOutcome) : undefined;
}
