import { RotateCcw } from 'lucide-react';
import { useDeferredValue, useId, useMemo, useState } from 'react';
import { describeChange, describeRefusal, diffCases, revertChange, type Change } from '../../../engine';
import { useCaseStore } from '../../state/case';
import { Button, IconButton, toast } from '../../kit/controls';
import { caseSummary, useLanguage, useText } from '../../kit/words';
import styles from './CasePanel.module.css';
import { text } from './text';

const FIRST_CHANGES = 5;
const MORE_CHANGES = 50;

export function ChangeList() {
  const t = useText(text);
  const language = useLanguage();
  const id = useId();
  const { current, original, deleted } = useDeferredValue(useCaseStore());
  const changes = useMemo(() => diffCases(original, current, deleted), [original, current, deleted]);
  const [shown, setShown] = useState(FIRST_CHANGES);
  if (changes.length === 0) return null;

  function revert(change: Change) {
    const store = useCaseStore.getState();
    const problems = store.replace(revertChange(store.current, store.original, change, store.deleted));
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
        {changes.slice(0, shown).map((change, index) => (
          <li key={index}>
            <span>{describeChange(change)[language]}</span>
            <IconButton
              icon={RotateCcw}
              size="small"
              label={t.reset(describeChange(change)[language])}
              onClick={() => revert(change)}
            />
          </li>
        ))}
      </ul>
      {changes.length > shown && (
        <Button size="small" variant="quiet" onClick={() => setShown(shown + MORE_CHANGES)}>
          {caseSummary[language].moreChanges(changes.length - shown)}
        </Button>
      )}
    </section>
  );
}
