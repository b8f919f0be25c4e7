import { isPreset, withPreset } from '../../state/effort';
import { isComplete, type Outcome } from '../../state/outcome';
import { chooseSettings, useIsStale, useRunStore } from '../../state/run';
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

/** Asks for the Thorough preset, unless that is chosen already. */
export function useRunThorough(): (() => void) | undefined {
  const settings = useRunStore((state) => state.settings);
  return isPreset(settings, 'thorough') ? undefined : () => chooseSettings(withPreset(settings, 'thorough'));
}
