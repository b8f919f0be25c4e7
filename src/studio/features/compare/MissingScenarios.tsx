import { Play } from 'lucide-react';
import { useCaseStore } from '../../state/case';
import { useComparing } from '../../state/comparing';
import { differInLabelsAlone } from '../../state/outcome';
import { isBusy, useRunStore } from '../../state/run';
import { Button, Notice } from '../../kit/controls';
import { useLasting } from '../../kit/run/use-lasting';
import { useText } from '../../kit/words';
import { text } from './text';
import type { ScenarioComparison } from './use-scenarios';

/** Offers to compare the scenarios that wait to be asked for. */
export function MissingScenarios({ scenarios }: { scenarios: ScenarioComparison[] }) {
  const t = useText(text);
  const current = useCaseStore((store) => store.current);
  const isRunning = useRunStore(({ status }) => isBusy(status));
  const { wantsScenarios, working, halt, compareScenarios } = useComparing();
  const underWay = isRunning ? current : working?.edited;
  const missing = scenarios.filter(
    ({ edited, compared, refusal }) =>
      !compared && !refusal && !(underWay && differInLabelsAlone(edited, underWay)),
  );
  // A small tree's are compared before anyone could ask.
  const isWaiting = useLasting(missing.length > 0 && !wantsScenarios && !halt?.error);
  if (!isWaiting) return null;
  const action = (
    <Button variant="primary" icon={Play} onClick={compareScenarios}>
      {t.compareThem}
    </Button>
  );
  return <Notice action={action}>{t.notCompared(missing.map(({ name }) => name).join('; '))}</Notice>;
}
