import { create } from 'zustand';
import type { Effort } from '../../analysis/effort';
import { sweptCase, type SweepRange, type SweptInput } from '../../analysis/sweep';
import { isSmallTree } from '../../study/paths';
import { PRESETS, type RunSettings } from '../../study/settings';
import type { Outcome } from '../outcome';
import { coldRun, coldStudy } from './cold-run';
import { createTask, type TaskInput, type TaskStore } from './task';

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

/** A study for each value. Along a price they all retrace the first, or the luck of training would bend the curves. */
export const useSweepTask: TaskStore<SweepInput, Outcome> = createTask(
  ({ case: theCase, swept, values, settings }) => {
    const retraces = (swept.of === 'cost' || swept.of === 'plantCost') && !isSmallTree(theCase);
    return values.map((value, point) => {
      const edited = sweptCase(theCase, swept, value);
      if (!retraces) return coldStudy(edited, settings, useSweepTask.getState().findings?.parts);
      return (signal, report, earlier) =>
        coldRun(edited, settings, { keepsTrials: point === 0, baseline: earlier?.[0] })(signal, report);
    });
  },
);
