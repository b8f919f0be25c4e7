import { create } from 'zustand';
import type { Effort } from '../../state/effort';
import { METHODS, type RunSettings } from '../../../engine/study';
import type { Outcome } from '../../state/outcome';
import { coldRun } from '../../state/cold-run';
import { createTask, type TaskInput } from '../../state/task';

export interface MethodsInput extends TaskInput {
  settings: RunSettings;
}

/** Modest, because the two-stage method is slower than the others by orders of magnitude. */
export const useMethodsOptions = create<{ effort: Effort }>(() => ({
  effort: { iterations: 30, paths: 20 },
}));

const WARM_UP = { method: 'dh-aggregated', iterations: 2, paths: 2 } as const;

/** A run of each method. The slowest comes last, so that stopping it loses nothing else. */
export const useMethodsTask = createTask<MethodsInput, Outcome>(({ case: theCase, settings }) =>
  METHODS.map((method, index) => async (signal, report) => {
    // Untimed: the first method must not pay for starting the workers.
    if (index === 0) await coldRun(theCase, { ...settings, ...WARM_UP })(signal, () => {});
    signal.throwIfAborted();
    return coldRun(theCase, { ...settings, method }, { scope: 'solve' })(signal, report);
  }),
);
