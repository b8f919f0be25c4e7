import { useMemo } from 'react';
import { describeChange, diffCases, type Case } from '../../../engine';
import { useCaseStore } from '../../state/case';
import { useFormat, useText } from '../../kit/words';
import styles from './Compare.module.css';
import { text } from './text';

export const MOST_LISTED = 12;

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
