import type { Progress } from '../../../engine/study';
import { ProgressBar } from '../controls';
import { useFormat, useText } from '../words';
import styles from './Run.module.css';
import { text } from './text';

/** What is under way, how far it has come, and how long it has to go. */
export function ProgressLine({ progress, label }: { progress?: Progress; label: string }) {
  const t = useText(text);
  const format = useFormat();
  const { fraction = 0, secondsLeft } = progress ?? {};
  return (
    <div className={styles.progress}>
      <p>
        <span>{label}</span>
        {secondsLeft !== undefined && (
          <span>{t.left(format.duration(Math.max(Math.ceil(secondsLeft), 1)))}</span>
        )}
      </p>
      <ProgressBar label={t.progress} fraction={fraction} />
    </div>
  );
}
