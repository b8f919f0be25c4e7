import { useMemo } from 'react';
import type { Case } from '../../../../engine/case';
import { useCaseStore } from '../../../state/case';
import { useLanguage, useText } from '../../../kit/words';
import { firstEdits, listEdits } from '../../../kit/words/edits';
import styles from './Compare.module.css';
import { text } from './text';

export const MOST_LISTED = 12;

/** What was done to the baseline's case, in words. */
export function Edits({ before, after }: { before: Case; after: Case }) {
  const t = useText(text);
  const language = useLanguage();
  const deleted = useCaseStore((store) => store.deleted);
  const changes = useMemo(
    () => listEdits(before, after, language, deleted),
    [before, after, language, deleted],
  );
  return (
    <div className={styles.edits}>
      <h2>{t.edits}</h2>
      {changes.length === 0 ? (
        <p>{t.noEdits}</p>
      ) : (
        <ul aria-label={t.edits}>
          {firstEdits(changes, MOST_LISTED, language).map((change, index) => (
            <li key={index}>{change}</li>
          ))}
        </ul>
      )}
    </div>
  );
}
