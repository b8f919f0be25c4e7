import { RotateCcw } from 'lucide-react';
import { useDeferredValue, useId, useMemo, useState } from 'react';
import { describeRefusal, revertChange, type Change } from '../../../editing';
import { useCaseStore } from '../../state/case';
import { Button, IconButton, toast } from '../../kit/controls';
import { caseSummary, useLanguage, useText } from '../../kit/words';
import { editsBetween } from '../../kit/words/edits';
import styles from './CasePanel.module.css';
import { text } from './text';

const FIRST_CHANGES = 5;
const MORE_CHANGES = 50;

export function ChangeList() {
  const t = useText(text);
  const language = useLanguage();
  const id = useId();
  const { current, original, deleted } = useDeferredValue(useCaseStore());
  const edits = useMemo(
    () => editsBetween(original, current, language, deleted),
    [original, current, language, deleted],
  );
  const [shown, setShown] = useState(FIRST_CHANGES);
  if (edits.length === 0) return null;

  function revert(changes: Change[]) {
    const store = useCaseStore.getState();
    const problems = store.replace(
      changes.reduce(
        (theCase, change) => revertChange(theCase, store.original, change, store.deleted),
        store.current,
      ),
    );
    if (problems.length > 0)
      toast(`${t.cannotReset} ${describeRefusal(problems)[language]}`, { tone: 'warning' });
  }

  return (
    <section className={styles.section} aria-labelledby={id}>
      <div className={styles.heading}>
        <h2 id={id}>{t.changes}</h2>
        <Button size="small" variant="quiet" onClick={() => useCaseStore.getState().replace(original)}>
          {t.resetAll}
        </Button>
      </div>
      <ul className={styles.changes}>
        {edits.slice(0, shown).map(({ words, changes }, index) => (
          <li key={index}>
            <span>{words}</span>
            <IconButton
              icon={RotateCcw}
              size="small"
              label={t.reset(words)}
              onClick={() => revert(changes)}
            />
          </li>
        ))}
      </ul>
      {edits.length > shown && (
        <Button size="small" variant="quiet" onClick={() => setShown(shown + MORE_CHANGES)}>
          {caseSummary[language].moreChanges(edits.length - shown)}
        </Button>
      )}
    </section>
  );
}
