import { RotateCw, Timer } from 'lucide-react';
import { methodRows } from '../../analysis/tables';
import { useMethodsOptions, useMethodsTask } from '../../store/analysis/methods';
import { isBusy, useRunStore } from '../../store/run';
import { METHODS } from '../../study/settings';
import { ExportButton } from '../analysis/ExportButton';
import { EffortFields, Setup } from '../analysis/Setup';
import { TaskView } from '../analysis/TaskView';
import { useEqualEffort } from '../analysis/use-equal-effort';
import { useTask } from '../analysis/use-task';
import { Button, Notice, Screen } from '../controls';
import { names, useText } from '../i18n';
import { Dissertation } from './Dissertation';
import { text } from './text';
import { Timings } from './Timings';

export function Methods() {
  const t = useText(text);
  const { methods } = useText(names);
  const { effort } = useMethodsOptions();
  const { theCase, small, settings } = useEqualEffort(effort);
  const task = useTask(useMethodsTask, { case: theCase, settings }, small);
  const mainIsBusy = useRunStore(({ status }) => isBusy(status));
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
      {!small && mainIsBusy && <Notice>{t.busy}</Notice>}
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
