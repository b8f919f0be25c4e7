import { create } from 'zustand';
import type { Effort } from '../../analysis/effort';
import { sweptCase, type SweepRange, type SweptInput } from '../../analysis/sweep';
import { PRESETS, type RunSettings } from '../../study/settings';
import type { Outcome } from '../outcome';
import { coldStudy } from './cold-run';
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

/** A study for each value. */
export const useSweepTask: TaskStore<SweepInput, Outcome> = createTask((input) =>
  input.values.map((value) =>
    coldStudy(
      sweptCase(input.case, input.swept, value),
      input.settings,
      useSweepTask.getState().findings?.parts,
    ),
  ),
);
