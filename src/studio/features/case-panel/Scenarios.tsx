import { Undo2 } from 'lucide-react';
import { lazy, Suspense, useId } from 'react';
import { useCaseStore } from '../../state/case';
import { differInLabelsAlone } from '../../state/outcome';
import { scenariosOf } from '../../state/scenarios';
import { hrefOf } from '../../state/view';
import { Button } from '../../kit/controls';
import { useText } from '../../kit/words';
import panel from './CasePanel.module.css';
import { bringBackScenario, useDeletedScenarios } from './deleted-scenarios';
import styles from './Scenarios.module.css';
import { text } from './scenarios-text';

const KeepButton = lazy(async () => ({ default: (await import('./KeepButton')).KeepButton }));
const ReadyMade = lazy(async () => ({ default: (await import('./ReadyMade')).ReadyMade }));
const ScenarioRow = lazy(async () => ({ default: (await import('./ScenarioRow')).ScenarioRow }));

/** The versions of the case that the user has kept. Pressing one opens it, as an edit that can be undone. */
export function Scenarios() {
  const t = useText(text);
  const id = useId();
  const document = useCaseStore();
  const { current, original, built, bundled, documentId } = document;
  const scenarios = scenariosOf(document);
  const deleted = useDeletedScenarios((all) => all[documentId]?.length ?? 0);
  const open = scenarios.find((one) => differInLabelsAlone(one.case, current));
  const canKeep = !open && (built || !differInLabelsAlone(original, current));
  const hasReadyMade = bundled === 'brazil';
  if (!canKeep && scenarios.length === 0 && deleted === 0 && !hasReadyMade) return null;

  return (
    <section className={panel.section} aria-labelledby={id}>
      <div className={panel.heading}>
        <h2 id={id}>{t.scenarios}</h2>
        {scenarios.length > 0 && (
          <a className={styles.link} href={hrefOf('analyse/compare')}>
            {t.sideBySide}
          </a>
        )}
      </div>
      {scenarios.length > 0 && (
        <ul className={styles.list}>
          <Suspense>
            {scenarios.map((scenario, index) => (
              <ScenarioRow
                key={`${index} of ${scenarios.length}`}
                scenario={scenario}
                isOpen={scenario === open}
              />
            ))}
          </Suspense>
        </ul>
      )}
      {deleted > 0 && (
        <Button size="small" variant="quiet" icon={Undo2} onClick={bringBackScenario}>
          {t.bringBack(deleted)}
        </Button>
      )}
      <Suspense>{canKeep && <KeepButton />}</Suspense>
      <Suspense>{hasReadyMade && <ReadyMade />}</Suspense>
    </section>
  );
}
