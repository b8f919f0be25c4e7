import type { Progress } from '../../../engine/study';
import { ProgressBar } from '../controls';
import { useFormat, useText } from '../words';
import styles from './Run.module.css';
import { text } from './text';

interface ProgressLineProps {
  progress?: Progress;
  /** Said in place of the phase and the time left. */
  label?: string;
  /** Said after the phase: where the run ends at the latest. */
  limits?: string;
}

/** How far a run has come, and how long it has to go. */
export function ProgressLine({ progress, label, limits }: ProgressLineProps) {
  const t = useText(text);
  const format = useFormat();
  const { phase, fraction = 0, secondsLeft } = progress ?? {};
  return (
    <div className={styles.progress}>
      <p>
        <span>{label ?? (phase ? [t.phases[phase], limits].filter(Boolean).join(' · ') : t.starting)}</span>
        {progress && (
          <span>
            {format.percent(fraction, 0)}
            {!label &&
              secondsLeft !== undefined &&
              ` · ${t.left(format.duration(Math.max(Math.ceil(secondsLeft), 1)))}`}
          </span>
        )}
      </p>
      <ProgressBar label={t.progress} fraction={fraction} />
    </div>
  );
}
