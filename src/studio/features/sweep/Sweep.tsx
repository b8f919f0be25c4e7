import { ChartSpline } from 'lucide-react';
import {
  presentValue,
  sweepOrder,
  sweepValues,
  sweptInputsOf,
  sweptKey,
  usualInput,
  usualRange,
} from './sweep-points';
import { sweepRows } from './table';
import { useSweepOptions, useSweepTask } from './store';
import { equalEffort, THOROUGH_EFFORT } from '../../state/effort';
import { ExportButton } from '../../kit/analysis/ExportButton';
import { EffortFields, Setup } from '../../kit/analysis/Setup';
import { TaskView } from '../../kit/analysis/TaskView';
import { ThoroughButton } from '../../kit/analysis/ThoroughButton';
import { useEqualEffort } from '../../kit/analysis/use-equal-effort';
import { useTask } from '../../kit/analysis/use-task';
import { Screen } from '../../kit/controls';
import { useFormat, useText } from '../../kit/words';
import { Curves } from './Curves';
import { nameInput, writeValue } from './describe';
import { SweepFields } from './SweepFields';
import { text } from './text';

export function Sweep() {
  const t = useText(text);
  const format = useFormat();
  const { effort, choice } = useSweepOptions();
  const { theCase, small, settings } = useEqualEffort(effort);
  const inputs = sweptInputsOf(theCase);
  const chosen = inputs.find((input) => sweptKey(input) === choice?.key);
  const swept = chosen ?? usualInput(theCase, inputs);
  const range = chosen && choice ? choice.range : usualRange(swept);
  const values = sweepValues(range);
  const asked = { case: theCase, swept, values, settings };
  const task = useTask(useSweepTask, asked, small);
  const points = task.parts;
  const canGoFurther = !small && task.status !== 'running' && effort.iterations < THOROUGH_EFFORT.iterations;

  function runThorough() {
    useSweepOptions.setState({ effort: THOROUGH_EFFORT });
    useSweepTask.getState().start({ ...asked, settings: equalEffort(settings, THOROUGH_EFFORT) });
  }

  return (
    <Screen
      title={t.title}
      lead={t.lead}
      actions={<ExportButton name={t.name} rows={points && (() => sweepRows(swept, points))} />}
    >
      <Setup>
        <SweepFields inputs={inputs} swept={swept} range={range} />
        {!small && (
          <EffortFields effort={effort} onChange={(next) => useSweepOptions.setState({ effort: next })} />
        )}
        {canGoFurther && <ThoroughButton onClick={runThorough} />}
      </Setup>
      <TaskView
        task={task}
        nameStep={(step, input) => {
          const value = sweepOrder(input.values, presentValue(input.case, input.swept))[step];
          return `${nameInput(input.swept, format.language)} ${writeValue(input.swept, value, format)}`;
        }}
        invitation={{ ...t, icon: ChartSpline }}
      >
        {(findings) => <Curves {...findings} />}
      </TaskView>
    </Screen>
  );
}
