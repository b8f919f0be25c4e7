import styles from './Grid.module.css';

/** The shape of a series, on a scale of its own. */
export function Sparkline({ values }: { values: number[] }) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const points = values.map(
    (value, index) => `${index},${most > least ? (most - value) / (most - least) : 0.5}`,
  );
  return (
    <svg
      viewBox={`0 0 ${Math.max(values.length - 1, 1)} 1`}
      preserveAspectRatio="none"
      className={styles.sparkline}
      aria-hidden
    >
      <polyline points={points.join(' ')} />
    </svg>
  );
}
