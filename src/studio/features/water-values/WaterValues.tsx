import { DropletOff } from 'lucide-react';
import { useMemo } from 'react';
import { valuedHydros } from '../../../engine/analysis';
import { waterValueRows } from '../../../files/policy-tables';
import { useWaterValuesTask } from './store';
import { useCaseStore } from '../../state/case';
import { useRunStore } from '../../state/run';
import { ExportButton } from '../../kit/analysis/ExportButton';
import { MissingRun } from '../../kit/analysis/MissingRun';
import { PolicyPicker, usePolicy } from '../../kit/analysis/PolicyPicker';
import { TaskView } from '../../kit/analysis/TaskView';
import { useTask } from '../../kit/analysis/use-task';
import { useTrained } from '../../kit/analysis/use-trained';
import { EmptyState, Screen } from '../../kit/controls';
import { useText } from '../../kit/words';
import { TRAINED } from '../../kit/analysis/verdict';
import { text } from './text';
import { Valuation } from './Valuation';

export function WaterValues() {
  const t = useText(text);
  const theCase = useCaseStore((state) => state.current);
  const hasWater = useMemo(() => valuedHydros(theCase).length > 0, [theCase]);
  const trained = useTrained();
  const planningOnly = useRunStore(
    ({ outcome, settings }) => (outcome?.settings ?? settings).method === 'hd',
  );
  const offered = planningOnly ? TRAINED.slice(0, 1) : TRAINED;
  const name = usePolicy(offered);
  const policy = trained?.policies[name];
  const input =
    hasWater && trained && policy
      ? {
          case: theCase,
          policy,
          planning: trained.policies.planning,
          settings: trained.settings,
          result: trained.result,
        }
      : undefined;
  const task = useTask(useWaterValuesTask, input, true);
  const whole = task.allParts;

  if (!hasWater) {
    return (
      <Screen title={t.title} lead={t.lead}>
        <EmptyState icon={DropletOff} title={t.noWaterTitle}>
          {t.noWaterBody}
        </EmptyState>
      </Screen>
    );
  }
  const actions = (
    <>
      <PolicyPicker offered={offered} />
      <ExportButton name={t.title} rows={whole && (() => waterValueRows(theCase, name, whole))} />
    </>
  );
  return (
    <Screen title={t.title} lead={t.lead} actions={actions}>
      <MissingRun />
      <TaskView
        task={task}
        nameStep={(step, { case: valued }) => valued.hydros?.[valuedHydros(valued)[step]].id ?? ''}
      >
        {(findings) => <Valuation {...findings} />}
      </TaskView>
    </Screen>
  );
}
