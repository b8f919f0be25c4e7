import { isPreset } from '../../state/effort';
import type { Outcome } from '../../state/outcome';
import { isBusy, useIsStale, useRunStore } from '../../state/run';
import type { TrainedPolicy } from '../../../engine/study';

export type TrainedOutcome = Outcome & { policies: { planning: TrainedPolicy } };

/** The main run, once it has ended and for as long as it is of the current case. */
export function useTrained(): TrainedOutcome | undefined {
  const stale = useIsStale();
  const outcome = useRunStore((state) => (isBusy(state.status) ? undefined : state.outcome));
  return !stale && outcome?.policies?.planning ? (outcome as TrainedOutcome) : undefined;
}

/** Repeats the main run with the Thorough preset, unless it had that already. */
export function useRunThorough(): (() => void) | undefined {
  const trained = useTrained();
  return trained && !isPreset(trained.settings, 'thorough') ? useRunStore.getState().runThorough : undefined;
}
