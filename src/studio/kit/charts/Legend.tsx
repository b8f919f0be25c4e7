import styles from './Chart.module.css';
import type { Look, Series } from './series';

const MARKER_PATHS = {
  circle: 'M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
  triangle: 'M0-5L5 3.8H-5Z',
  square: 'M-3.6-3.6h7.2v7.2h-7.2Z',
  diamond: 'M0-5L5 0L0 5L-5 0Z',
};

export function Marker({
  look,
  x = 0,
  y = 0,
  scale = 1,
}: {
  look: Look;
  x?: number;
  y?: number;
  scale?: number;
}) {
  return (
    <path
      d={MARKER_PATHS[look.marker ?? 'circle']}
      transform={`translate(${x} ${y}) scale(${scale})`}
      fill={look.color}
    />
  );
}

export interface LegendEntry extends Series {
  /** Drawn as a band of this opacity, not as a line. */
  band?: number;
}

export function Swatch({ look }: { look: Omit<LegendEntry, 'label'> }) {
  return (
    <svg viewBox="-14 -6 28 12" className={styles.swatch} aria-hidden>
      {look.band ? (
        <rect x={-12} y={-5} width={24} height={10} fill={look.color} fillOpacity={look.band} />
      ) : (
        <path d="M-14 0H14" stroke={look.color} strokeWidth={look.thin ? 1 : 2} strokeDasharray={look.dash} />
      )}
      {!look.band && look.marker && <Marker look={look} scale={0.9} />}
    </svg>
  );
}

export function Legend({ entries }: { entries: readonly LegendEntry[] }) {
  return (
    <ul className={styles.legend}>
      {entries.map((entry, index) => (
        <li key={index}>
          <Swatch look={entry} />
          {entry.label}
        </li>
      ))}
    </ul>
  );
}
