import { create } from 'zustand';
import type { Effort } from '../../state/effort';
import { sweptCase, type SweepRange, type SweptInput } from './sweep-points';
import { isSmallTree, PRESETS, type Case, type RunSettings } from '../../../engine';
import type { Outcome } from '../../state/outcome';
import { coldRun, coldStudy } from '../../state/cold-run';
import { createTask, type Step, type TaskInput, type TaskStore } from '../../state/task';

export interface SweepInput extends TaskInput {
  swept: SweptInput;
  values: number[];
  settings: RunSettings;
}

interface SweepOptions {
  effort: Effort;
  /** `key` is a `sweptKey`. */
  choice?: { key: string; range: SweepRange };
}

export const useSweepOptions = create<SweepOptions>(() => ({
  effort: { iterations: PRESETS.quick.iterations, paths: PRESETS.quick.paths },
}));

/**
 * A point along a price. All retrace one training, or the luck of training would bend the curves. It is that of
 * the case as it stands, since the states of a far end of the range would serve the other end badly.
 */
function retracingStep(theCase: Case, edited: Case, settings: RunSettings): Step<Outcome> {
  return async (signal, report, [first] = []) => {
    const { trials } =
      first ?? (await coldRun(theCase, { ...settings, paths: 0 }, { keepsTrials: true })(signal, () => {}));
    signal.throwIfAborted();
    const point = await coldRun(edited, settings, { baseline: { case: theCase, settings, trials } })(
      signal,
      report,
    );
    return { ...point, trials };
  };
}

/** A study for each value. */
export const useSweepTask: TaskStore<SweepInput, Outcome> = createTask(
  ({ case: theCase, swept, values, settings }) => {
    const retraces = (swept.of === 'cost' || swept.of === 'plantCost') && !isSmallTree(theCase);
    const known = useSweepTask.getState().findings?.parts;
    return values
      .map((value) => sweptCase(theCase, swept, value))
      .map((edited) =>
        retraces ? retracingStep(theCase, edited, settings) : coldStudy(edited, settings, known),
      );
  },
);
