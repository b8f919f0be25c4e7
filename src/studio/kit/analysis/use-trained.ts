import { isComplete, type Outcome } from '../../state/outcome';
import { useIsStale, useRunStore } from '../../state/run';
import type { TrainedPolicy } from '../../../engine/study';

export type TrainedOutcome = Outcome & { policies: { planning: TrainedPolicy } };

/** The current case's run, once it has ended or was stopped. */
export function useTrained(): TrainedOutcome | undefined {
  const stale = useIsStale();
  const outcome = useRunStore(({ outcome: run }) =>
    run && (isComplete(run.result) || run.isStopped) ? run : undefined,
  );
  return !stale && outcome?.policies?.planning ? (outcome as TrainedOutcome) : undefined;
}
