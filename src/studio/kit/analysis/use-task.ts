import { useEffect } from 'react';
import type { TaskInput, TaskStore } from '../../state/task';
import { isSmallTree } from '../../../engine/case';

export type Task<Input extends TaskInput, Part> = ReturnType<typeof useTask<Input, Part>>;

/**
 * An analysis as it stands against what a screen now asks of it. With `auto` it follows `input` by itself.
 * Without an input there is nothing to ask yet, and any findings are stale.
 */
export function useTask<Input extends TaskInput, Part>(
  useStore: TaskStore<Input, Part>,
  input: Input | undefined,
  auto: boolean,
) {
  const { input: started, sameInput, start, ...task } = useStore();
  const isAsked = input !== undefined && sameInput(started, input);
  // A small tree's task is let finish, or a slider that keeps moving would never show a result.
  const isEnding = task.status === 'running' && started !== undefined && isSmallTree(started.case);
  const isDue = auto && input !== undefined && !isAsked && !isEnding;

  useEffect(() => {
    if (isDue) start(input);
  }, [isDue, start, input]);

  const stale = task.findings !== undefined && !sameInput(task.findings.input, input);
  const current = stale ? undefined : task.findings;

  function status(): typeof task.status {
    if (isDue) return 'running';
    if (isAsked || task.status === 'running') return task.status;
    // How another input's task ended says nothing about this one.
    if (!current) return 'idle';
    return current.complete ? 'done' : 'stopped';
  }

  return {
    ...task,
    status: status(),
    started,
    stale,
    /** The parts found for `input` so far, and all of them once the last is in. */
    parts: current?.parts,
    allParts: current?.complete ? current.parts : undefined,
    start: input && (() => start(input)),
  };
}
