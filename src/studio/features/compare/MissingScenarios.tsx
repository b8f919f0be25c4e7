import { Play } from 'lucide-react';
import { useComparing } from '../../state/comparing';
import { Button, Notice } from '../../kit/controls';
import { useLasting } from '../../kit/run/use-lasting';
import { useText } from '../../kit/words';
import { text } from './text';
import type { ScenarioComparison } from './use-scenarios';

/** Offers to compare the scenarios that wait to be asked for. */
export function MissingScenarios({ scenarios }: { scenarios: ScenarioComparison[] }) {
  const t = useText(text);
  const { wantsScenarios, halt, compareScenarios } = useComparing();
  const missing = scenarios.filter(({ compared, refusal }) => !compared && !refusal);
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
