import type { ReactNode } from 'react';
import { glossary, type TermName, useText } from '../words';
import styles from './Overlay.module.css';
import { Popover } from './Popover';

/** A word of the glossary, explained on a click, a tap or a key. The children replace its name. */
export function Term({ name, children }: { name: TermName; children?: ReactNode }) {
  const term = useText(glossary)[name];
  const trigger = (
    <button type="button" className={styles.term} title={term.meaning}>
      {children ?? term.name}
    </button>
  );
  return (
    <Popover label={term.name} trigger={trigger}>
      <p className={styles.meaning}>
        <strong>{term.name}.</strong> {term.meaning}
      </p>
    </Popover>
  );
}
