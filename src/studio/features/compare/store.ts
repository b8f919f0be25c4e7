import { shallow } from 'zustand/shallow';
import { isSmallTree, type RunSettings } from '../../../engine';
import type { Outcome } from '../../state/outcome';
import { useRunStore } from '../../state/run';
import { noteRun } from '../../state/yardstick';
import { useBaselineStore } from '../../state/baseline';
import { useCaseStore } from '../../state/case';
import { coldRun } from '../../state/cold-run';
import { createTask, type TaskInput } from '../../state/task';

/**
 * A study from nothing of the case to compare with: the one opened, or a pinned one that was trained otherwise.
 * The main run of a large case then follows it, unless the user has moved on meanwhile.
 */
export const useBaselineTask = createTask<TaskInput & { settings: RunSettings }, Outcome>(
  ({ case: theCase, settings }) => [
    async (signal, report) => {
      const { pinned, pin } = useBaselineStore.getState();
      const asked = mainRun();
      const outcome = await coldRun(theCase, settings, { keepsTrials: true })(signal, report);
      if (useBaselineStore.getState().pinned !== pinned) return outcome;
      if (pinned) pin(outcome);
      else noteRun(outcome);
      if (!isSmallTree(theCase) && shallow(asked, mainRun())) runLike(outcome);
      return outcome;
    },
  ],
);

/** Some part of this changes with each edit, setting and new run. */
function mainRun() {
  const { job, settings } = useRunStore.getState();
  return { job, settings, case: useCaseStore.getState().current };
}

export function runLike({ settings }: Outcome): void {
  useRunStore.getState().setSettings(settings);
  useRunStore.getState().runWhatIf();
}
