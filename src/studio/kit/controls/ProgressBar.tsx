import styles from './Layout.module.css';

export function ProgressBar({ label, fraction }: { label: string; fraction: number }) {
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={Math.round(100 * fraction)}
      className={styles.progress}
    >
      <div style={{ transform: `scaleX(${fraction})` }} />
    </div>
  );
}
