import { DropletOff } from 'lucide-react';
import { useMemo } from 'react';
import { valuedHydros } from '../../analysis/storage-bands';
import { waterValueRows } from '../../analysis/tables';
import { useWaterValuesTask } from '../../store/analysis/water-values';
import { useCaseStore } from '../../store/case';
import { useRunStore } from '../../store/run';
import { ExportButton } from '../analysis/ExportButton';
import { MissingRun } from '../analysis/MissingRun';
import { PolicyPicker, usePolicy } from '../analysis/PolicyPicker';
import { TaskView } from '../analysis/TaskView';
import { useTask } from '../analysis/use-task';
import { useTrained } from '../analysis/use-trained';
import { EmptyState, Screen } from '../controls';
import { useText } from '../i18n';
import { TRAINED } from '../results/verdict';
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
      <MissingRun>{t.whyRun}</MissingRun>
      <TaskView
        task={task}
        nameStep={(step, { case: valued }) => valued.hydros?.[valuedHydros(valued)[step]].id ?? ''}
      >
        {(findings) => <Valuation {...findings} />}
      </TaskView>
    </Screen>
  );
}
