import type { ReactNode } from 'react';
import { useText } from '../../kit/words';
import { RunFailure } from '../../kit/run/RunFailure';
import { useLasting } from '../../kit/run/use-lasting';
import styles from './Classroom.module.css';
import { text } from './text';
import type { Task } from './use-solved';

/** Draws a task's answer. One that an edit has outdated fades until the new one comes. */
export function Solved<Output>({
  task,
  children,
}: {
  task: Task<Output>;
  children(output: Output): ReactNode;
}) {
  const t = useText(text);
  const isSlow = useLasting(task.busy);
  if (task.error) return <RunFailure error={task.error} onRetry={task.retry} />;
  return (
    <div className={styles.solved} aria-busy={task.busy} data-outdated={isSlow && Boolean(task.output)}>
      {task.output ? children(task.output) : <p role="status">{isSlow && t.solving}</p>}
    </div>
  );
}
