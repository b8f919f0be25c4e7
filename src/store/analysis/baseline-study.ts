import { isSmallTree } from '../../study/paths';
import type { RunSettings } from '../../study/settings';
import { scopeOf } from '../../study/training/plan';
import type { Outcome } from '../outcome';
import { useRunStore } from '../run';
import { useBaselineStore } from './baseline';
import { coldRun } from './cold-run';
import { createTask, type TaskInput } from './task';

/**
 * A study from nothing of the case to compare with: the one opened, or a pinned one that was trained otherwise.
 * That of a large case is too dear to repeat, so it is pinned, and the main run follows it.
 */
export const useBaselineTask = createTask<TaskInput & { settings: RunSettings }, Outcome>(
  ({ case: theCase, settings }) => [
    async (signal, report) => {
      const { pinned, pin } = useBaselineStore.getState();
      const outcome = await coldRun(theCase, settings, {
        scope: scopeOf(settings.method),
        keepsTrials: true,
      })(signal, report);
      if (!isSmallTree(theCase) && useBaselineStore.getState().pinned === pinned) {
        pin(outcome);
        runLike(outcome);
      }
      return outcome;
    },
  ],
);

export function runLike({ settings }: Outcome): void {
  useRunStore.getState().setSettings(settings);
  useRunStore.getState().runWhatIf();
}
