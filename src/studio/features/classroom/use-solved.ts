import { useEffect, useRef, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { TaskInput, TaskName, TaskOutput } from './solving/api';
import { runTask } from './solving/client';

export interface Task<Output> {
  /** The latest answer. It belongs to an earlier input while the task is `busy`. */
  output?: Output;
  error?: unknown;
  busy: boolean;
  retry(): void;
}

/** Solves in the worker whenever the input changes. Inputs that are replaced while they wait are skipped. */
export function useSolved<Name extends TaskName>(
  name: Name,
  ...latest: TaskInput<Name>
): Task<TaskOutput<Name>> {
  const input = useShallow((given: TaskInput<Name>) => given)(latest);
  const [answer, setAnswer] = useState<{ input: unknown; output?: TaskOutput<Name>; error?: unknown }>();
  const [attempt, setAttempt] = useState(0);
  const queue = useRef(Promise.resolve());

  useEffect(() => {
    let wanted = true;
    queue.current = queue.current.then(async () => {
      if (!wanted) return;
      try {
        setAnswer({ input, output: await runTask(name, input) });
      } catch (error) {
        setAnswer({ input, error });
      }
    });
    return () => {
      wanted = false;
    };
  }, [name, input, attempt]);

  function retry() {
    setAnswer(undefined);
    setAttempt(attempt + 1);
  }
  return { output: answer?.output, error: answer?.error, busy: answer?.input !== input, retry };
}
