import { useMemo } from 'react';
import { describeChange } from '../../case/edit/describe';
import { diffCases } from '../../case/edit/diff';
import type { Case } from '../../case/schema';
import { useCaseStore } from '../../store/case';
import { useFormat, useText } from '../i18n';
import styles from './Compare.module.css';
import { text } from './text';

const MOST_LISTED = 12;

/** What was done to the baseline's case, in words. */
export function Edits({ before, after }: { before: Case; after: Case }) {
  const t = useText(text);
  const { language, number } = useFormat();
  const deleted = useCaseStore((store) => store.deleted);
  const changes = useMemo(() => diffCases(before, after, deleted), [before, after, deleted]);
  return (
    <div className={styles.edits}>
      <h2>{t.edits}</h2>
      {changes.length === 0 ? (
        <p>{t.noEdits}</p>
      ) : (
        <ul aria-label={t.edits}>
          {changes.slice(0, MOST_LISTED).map((change, index) => (
            <li key={index}>{describeChange(change)[language]}</li>
          ))}
          {changes.length > MOST_LISTED && <li>{t.more(number(changes.length - MOST_LISTED))}</li>}
        </ul>
      )}
    </div>
  );
}
