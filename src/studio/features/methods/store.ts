import { create } from 'zustand';
import type { Effort } from '../../state/effort';
import { METHODS, Run, type RunSettings } from '../../../engine/study';
import type { StudiedCase } from '../../../engine/analysis';
import { isSmallTree, type Case } from '../../../engine/case';
import { enginePool } from '../../state/engine';
import { stop } from '../../state/run';
import { createTask, type TaskInput } from '../../state/task';

export interface MethodsInput extends TaskInput {
  settings: RunSettings;
}

/** Modest, because the two-stage method is slower than the others by orders of magnitude. */
export const useMethodsOptions = create<{ effort: Effort }>(() => ({
  effort: { iterations: 30, paths: 20 },
}));

const WARM_UP = { method: 'dh-aggregated', iterations: 2, paths: 2 } as const;

/** Its time is the finding, so it is always made anew, and never read from the table. */
async function timedRun(
  theCase: Case,
  settings: RunSettings,
  signal: AbortSignal,
  report?: (fraction: number) => void,
) {
  signal.throwIfAborted();
  const run = new Run(theCase, settings, enginePool, {
    scope: 'solve',
    onUpdate: (_, { fraction }) => report?.(fraction),
  });
  const dispose = () => run.dispose();
  signal.addEventListener('abort', dispose);
  return { case: theCase, settings, result: await run.start().finally(dispose) };
}

/** A run of each method. The slowest comes last, so that stopping it loses nothing else. */
export const useMethodsTask = createTask<MethodsInput, StudiedCase>(({ case: theCase, settings }) =>
  METHODS.map((method, index) => async (signal, report) => {
    // Other work would slow it down.
    if (!isSmallTree(theCase)) stop();
    // Untimed: the first method must not pay for starting the workers.
    if (index === 0) await timedRun(theCase, { ...settings, ...WARM_UP }, signal);
    return timedRun(theCase, { ...settings, method }, signal, report);
  }),
);
