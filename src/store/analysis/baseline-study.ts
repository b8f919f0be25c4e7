import { isSame } from '../../case/edit/records';
import { isSmallTree } from '../../study/paths';
import type { RunSettings } from '../../study/settings';
import { isReproducible, type Outcome } from '../outcome';
import { useRunStore } from '../run';
import { useBaselineStore } from './baseline';
import { coldStudy } from './cold-run';
import { createTask, type TaskInput } from './task';

/**
 * A study from nothing of the case to compare with: the one opened, or a pinned one that was trained otherwise.
 * That of a large case is too dear to repeat, so it is pinned.
 */
export const useBaselineTask = createTask<TaskInput & { settings: RunSettings }, Outcome>((input) => {
  const study = coldStudy(input.case, input.settings);
  const { pinned, pin } = useBaselineStore.getState();
  return [
    async (signal, report) => {
      const outcome = await study(signal, report);
      if (!isSmallTree(input.case) && useBaselineStore.getState().pinned === pinned) pin(outcome);
      return outcome;
    },
  ];
});

/** Makes the main run one from nothing with these settings, unless it is that already. */
export function runLikeBaseline(settings: RunSettings): void {
  const { outcome, setSettings, run } = useRunStore.getState();
  if (outcome && isReproducible(outcome.result) && isSame(outcome.settings, settings)) return;
  setSettings(settings);
  run();
}
