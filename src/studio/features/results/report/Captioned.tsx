import type { ReactNode } from 'react';
import { useText } from '../../../kit/words';
import styles from './Report.module.css';
import { text } from './text';

/** The style sheet numbers them. */
export function Captioned({ caption, children }: { caption: string; children: ReactNode }) {
  const t = useText(text);
  return (
    <figure className={styles.figure}>
      {children}
      <figcaption>
        <strong>{t.figure}</strong> {caption}
      </figcaption>
    </figure>
  );
}
