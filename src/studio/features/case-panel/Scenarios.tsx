import { BookmarkPlus, Undo2 } from 'lucide-react';
import { lazy, Suspense, useId, useState } from 'react';
import type { NamedScenario } from '../../../files/scenarios';
import { useCaseStore } from '../../state/case';
import { differInLabelsAlone } from '../../state/outcome';
import { removeScenario, restoreScenario, scenariosOf } from '../../state/scenarios';
import { hrefOf } from '../../state/view';
import { Button } from '../../kit/controls';
import { useLanguage, useText } from '../../kit/words';
import panel from './CasePanel.module.css';
import styles from './Scenarios.module.css';
import { text } from './scenarios-text';

const ReadyMade = lazy(async () => ({ default: (await import('./ReadyMade')).ReadyMade }));
const ScenarioRow = lazy(async () => ({ default: (await import('./ScenarioRow')).ScenarioRow }));

/** The versions of the case that the user has kept. Pressing one opens it, as an edit that can be undone. */
export function Scenarios() {
  const t = useText(text);
  const language = useLanguage();
  const id = useId();
  const document = useCaseStore();
  const { current, original, built, bundled, documentId } = document;
  const scenarios = scenariosOf(document);
  const [lastDeleted, setDeleted] = useState<{
    scenario: NamedScenario;
    index: number;
    documentId: string;
  }>();
  const deleted = lastDeleted?.documentId === documentId ? lastDeleted : undefined;
  const open = scenarios.find((one) => differInLabelsAlone(one.case, current));
  const canKeep = !open && (built || !differInLabelsAlone(original, current));
  const hasReadyMade = bundled === 'brazil';
  if (!canKeep && scenarios.length === 0 && !deleted && !hasReadyMade) return null;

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
                onDelete={() => {
                  removeScenario(scenario.name);
                  setDeleted({ scenario, index, documentId });
                }}
              />
            ))}
          </Suspense>
        </ul>
      )}
      {deleted && (
        <Button
          size="small"
          variant="quiet"
          icon={Undo2}
          onClick={() => {
            restoreScenario(deleted.scenario, deleted.index);
            setDeleted(undefined);
          }}
        >
          {t.bringBack}
        </Button>
      )}
      {canKeep && (
        <Button
          size="small"
          icon={BookmarkPlus}
          onClick={() => import('./keep-current').then(({ keepCurrent }) => keepCurrent(document, language))}
        >
          {t.keep}
        </Button>
      )}
      <Suspense>{hasReadyMade && <ReadyMade />}</Suspense>
    </section>
  );
}
