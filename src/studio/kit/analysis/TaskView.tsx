import { FastForward, type LucideIcon, Play, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Findings, TaskInput } from '../../state/task';
import { ChartSubject } from '../charts/subject';
import { Button, EmptyState, Notice } from '../controls';
import { useText } from '../words';
import { ProgressLine } from '../run/ProgressLine';
import { RunFailure } from '../run/RunFailure';
import { useLasting } from '../run/use-lasting';
import styles from './Analysis.module.css';
import { text } from './text';
import type { Task } from './use-task';

interface TaskProps<Input extends TaskInput, Part> {
  task: Task<Input, Part>;
  nameStep(step: number, input: Input): string;
  /** The steps take such different times that the time left can't be guessed. */
  uneven?: boolean;
}

/** The progress of a task, or why it has no current results, with the button that goes with it. */
function TaskStatus<Input extends TaskInput, Part>({ task, nameStep, uneven }: TaskProps<Input, Part>) {
  const t = useText(text);
  const { status, progress, started, start } = task;
  const isSlow = useLasting(status === 'running');

  if (isSlow && progress && started) {
    const { step, steps, secondsLeft } = progress;
    const name = t.step(nameStep(step, started), step + 1, steps);
    return (
      <div className={styles.running}>
        <ProgressLine
          progress={{ ...progress, phase: 'training', secondsLeft: uneven ? undefined : secondsLeft }}
          label={name}
        />
        <Button icon={Square} onClick={task.stop}>
          {t.stop}
        </Button>
      </div>
    );
  }
  if (status === 'running' || !start) return null;
  if (status === 'failed') return <RunFailure error={task.error} onRetry={start} />;
  if (status === 'stopped') {
    const action = (
      <Button icon={FastForward} onClick={start}>
        {t.continue}
      </Button>
    );
    return <Notice title={t.stopped} action={action} />;
  }
  if (!task.stale) return null;
  return <Notice tone="warning" title={t.stale} action={<Button onClick={start}>{t.update}</Button>} />;
}

interface TaskViewProps<Input extends TaskInput, Part> extends TaskProps<Input, Part> {
  /** Shown, with a button, until the task is first started. */
  invitation?: { icon: LucideIcon; emptyTitle: string; emptyBody: string; start: string };
  /** Whether findings say nothing until the last step has ended. */
  wholeOnly?: boolean;
  children(findings: Findings<Input, Part>): ReactNode;
}

/** A task's findings, under its status. */
export function TaskView<Input extends TaskInput, Part>(props: TaskViewProps<Input, Part>) {
  const { task, invitation, wholeOnly, children } = props;
  const t = useText(text);
  const findings = wholeOnly && !task.findings?.complete ? undefined : task.findings;
  return (
    <>
      <TaskStatus {...props} />
      {findings && (
        <Dated stale={task.stale}>
          <ChartSubject value={{ theCase: findings.input.case }}>{children(findings)}</ChartSubject>
        </Dated>
      )}
      {!findings && task.status === 'running' && <Awaiting>{t.awaiting}</Awaiting>}
      {!findings && task.status === 'idle' && !task.stale && invitation && (
        <EmptyState
          icon={invitation.icon}
          title={invitation.emptyTitle}
          action={
            <Button variant="primary" icon={Play} onClick={task.start}>
              {invitation.start}
            </Button>
          }
        >
          {invitation.emptyBody}
        </EmptyState>
      )}
    </>
  );
}

/** Results, greyed while they are stale. An instant re-solve is spared the flicker. */
function Dated({ stale, children }: { stale: boolean; children: ReactNode }) {
  return (
    <div className={styles.findings} data-stale={useLasting(stale)} data-testid="findings">
      {children}
    </div>
  );
}

function Awaiting({ children }: { children: string }) {
  return <p className={styles.awaiting}>{children}</p>;
}
