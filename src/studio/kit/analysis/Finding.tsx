import type { ReactNode } from 'react';
import { Notice } from '../controls';
import { useText } from '../words';
import styles from './Analysis.module.css';
import { text } from './text';

interface FindingProps {
  children: ReactNode;
  /** Sentences on how far to trust it. */
  trust: (string | false | undefined)[];
  usedSlack?: boolean;
}

/** The answer in a sentence. */
export function Finding({ children, trust, usedSlack }: FindingProps) {
  const t = useText(text);
  return (
    <div className={styles.finding}>
      <p data-testid="finding">{children}</p>
      <p data-testid="trust">{trust.filter(Boolean).join(' ')}</p>
      {usedSlack && <Notice tone="warning">{t.slack}</Notice>}
    </div>
  );
}
