import { DropletOff } from 'lucide-react';
import { useMemo, useState } from 'react';
import { valuedStores, type Store } from '../../../engine/analysis';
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
import { nameStore, Valuation } from './Valuation';

export function WaterValues() {
  const t = useText(text);
  const theCase = useCaseStore((state) => state.current);
  const stores = useMemo(() => valuedStores(theCase), [theCase]);
  const hasWater = stores.length > 0;
  const [chosen, setChosen] = useState<Store>();
  const store = stores.find((one) => one === chosen) ?? stores[0];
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
  // The total has other columns than the reservoirs, so the file follows the screen.
  const exported = task.allParts?.filter(({ hydro }) => (hydro === 'total') === (store === 'total'));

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
      <ExportButton name={t.title} rows={exported && (() => waterValueRows(theCase, name, exported))} />
    </>
  );
  return (
    <Screen title={t.title} lead={t.lead} actions={actions}>
      <MissingRun />
      <TaskView
        task={task}
        nameStep={(step, { case: valued }) => nameStore(valued, valuedStores(valued)[step], t.total)}
      >
        {(findings) => <Valuation {...findings} store={store} onPick={setChosen} />}
      </TaskView>
    </Screen>
  );
}
