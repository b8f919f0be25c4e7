import { memo, useState } from 'react';
import type { TableChange } from '../../../../files/tables/changes';
import { Button, Notice } from '../../../kit/controls';
import { useLanguage, useText } from '../../../kit/words';
import styles from './ChangeList.module.css';
import { text } from './text';

const CHANGES_AT_A_TIME = 2000;

/** Every change that an import would make. */
export const ChangeList = memo(function ChangeList({ changes }: { changes: TableChange[] }) {
  const t = useText(text);
  const language = useLanguage();
  const [shown, setShown] = useState(CHANGES_AT_A_TIME);
  const title = t.changes(changes.length);
  return (
    <Notice title={title}>
      {changes.length > 0 && (
        <ul className={styles.changes} aria-label={title} tabIndex={0}>
          {changes.slice(0, shown).map((describe, index) => (
            <li key={index}>{describe(language)}</li>
          ))}
        </ul>
      )}
      {changes.length > shown && (
        <Button size="small" onClick={() => setShown(shown + CHANGES_AT_A_TIME)}>
          {t.showMore}
        </Button>
      )}
    </Notice>
  );
});
