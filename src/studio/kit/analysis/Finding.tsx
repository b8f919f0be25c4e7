import type { ReactNode } from 'react';
import type { StudyResult } from '../../../engine/study';
import { Notice } from '../controls';
import { useFormat, useText } from '../words';
import styles from './Analysis.module.css';
import { text } from './text';
import { ThoroughButton } from './ThoroughButton';
import { describeTraining } from './trust';
import { isSettled } from './verdict';

interface FindingProps {
  children: ReactNode;
  /** The runs whose training it depends on. Until they have settled it says so first, and is not set large. */
  restsOn?: StudyResult[];
  /** Repeats those runs with training enough. */
  onThorough?(): void;
  /** Sentences on how far to trust it. */
  trust: (string | false | undefined)[];
  usedSlack?: boolean;
}

/** The answer in a sentence. */
export function Finding({ children, restsOn, onThorough, trust, usedSlack }: FindingProps) {
  const t = useText(text);
  const format = useFormat();
  const training = restsOn && describeTraining(restsOn, format);
  const provisional = restsOn !== undefined && !restsOn.every(isSettled);
  return (
    <div className={styles.finding} data-provisional={provisional}>
      {provisional && (
        <Notice
          tone="warning"
          title={t.unsettled}
          action={onThorough && <ThoroughButton onClick={onThorough} />}
        >
          {training}
        </Notice>
      )}
      <p data-testid="finding">{children}</p>
      <p data-testid="trust">{[...trust, !provisional && training].filter(Boolean).join(' ')}</p>
      {usedSlack && <Notice tone="warning">{t.slack}</Notice>}
    </div>
  );
}
