import { Printer } from 'lucide-react';
import { useDeferredValue } from 'react';
import { MissingRun } from '../../../kit/analysis/MissingRun';
import { PolicyPicker, usePolicy } from '../../../kit/analysis/PolicyPicker';
import { simulatedPolicies } from '../../../kit/analysis/simulated';
import { Button, Screen } from '../../../kit/controls';
import { printAs } from '../../../kit/print';
import { useLanguage, useText } from '../../../kit/words';
import { caseName } from '../../../kit/words/case-name';
import { useIsStale, useRunStore } from '../../../state/run';
import { Sheet } from './Sheet';
import { text } from './text';

export function Report() {
  const t = useText(text);
  const language = useLanguage();
  const outcome = useDeferredValue(useRunStore((state) => state.outcome));
  const stale = useIsStale();
  const offered = simulatedPolicies(outcome?.result.simulations ?? {}).map(({ policy }) => policy);
  const policy = usePolicy(offered);

  const actions = outcome && (
    <>
      <PolicyPicker offered={offered} />
      <Button
        variant="primary"
        icon={Printer}
        disabled={stale}
        onClick={() => printAs(`${caseName(outcome.case, language)} · ${t.title}`)}
      >
        {t.print}
      </Button>
    </>
  );
  return (
    <Screen title={t.title} lead={t.lead} actions={actions}>
      <MissingRun />
      {outcome && <Sheet outcome={outcome} policy={policy} />}
    </Screen>
  );
}
