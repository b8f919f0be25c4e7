import { RotateCw, Timer } from 'lucide-react';
import { methodRows } from './table';
import { useMethodsOptions, useMethodsTask } from './store';
import { METHODS } from '../../../engine/study';
import { ExportButton } from '../../kit/analysis/ExportButton';
import { EffortFields, Setup } from '../../kit/analysis/Setup';
import { TaskView } from '../../kit/analysis/TaskView';
import { useEqualEffort } from '../../kit/analysis/use-equal-effort';
import { useTask } from '../../kit/analysis/use-task';
import { Button, Screen } from '../../kit/controls';
import { names, useText } from '../../kit/words';
import { Dissertation } from './Dissertation';
import { text } from './text';
import { Timings } from './Timings';

export function Methods() {
  const t = useText(text);
  const { methods } = useText(names);
  const { effort } = useMethodsOptions();
  const { theCase, small, settings } = useEqualEffort(effort);
  const task = useTask(useMethodsTask, { case: theCase, settings }, small);
  const runs = task.parts;

  return (
    <Screen
      title={t.title}
      lead={t.lead}
      actions={<ExportButton name={t.name} rows={runs && (() => methodRows(runs))} />}
    >
      {!small && (
        <Setup>
          <EffortFields effort={effort} onChange={(next) => useMethodsOptions.setState({ effort: next })} />
          {task.status === 'done' && (
            <Button icon={RotateCw} onClick={task.start}>
              {t.again}
            </Button>
          )}
        </Setup>
      )}
      <TaskView
        task={task}
        uneven
        nameStep={(step) => methods[METHODS[step]]}
        invitation={{ ...t, icon: Timer }}
      >
        {(findings) => <Timings {...findings} />}
      </TaskView>
      <Dissertation />
    </Screen>
  );
}
