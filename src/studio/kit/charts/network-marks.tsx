import styles from './Chart.module.css';
import type { Point } from './network-layout';

const LONGEST_NAME = 14;

interface BusMarkProps {
  at: Point;
  name: string;
  /** Without it, the bus is a dot. */
  value?: string;
  rem: number;
}

export function BusMark({ at: [x, y], name, value, rem }: BusMarkProps) {
  const label = name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
  const width = (Math.max(label.length, value?.length ?? 0) * 0.47 + 1.1) * rem;
  const outline = { fill: 'var(--raised)', stroke: 'var(--ink-soft)' };
  return (
    <g transform={`translate(${x} ${y})`} textAnchor="middle">
      <title>{name}</title>
      {value ? (
        <>
          <rect
            x={-width / 2}
            y={-1.25 * rem}
            width={width}
            height={2.5 * rem}
            rx={0.45 * rem}
            {...outline}
          />
          <text y={-0.15 * rem} className={styles.strong}>
            {label}
          </text>
          <text y={0.8 * rem}>{value}</text>
        </>
      ) : (
        <>
          <circle r={0.3 * rem} {...outline} />
          <text y={-0.55 * rem} className={styles.halo}>
            {label}
          </text>
        </>
      )}
    </g>
  );
}

interface CorridorMarkProps {
  ends: Point[];
  title: string;
  label?: string;
  /** In pixels, as is the flow's. */
  width: number;
  flow?: { width: number; color: string };
  rem: number;
}

export function CorridorMark({
  ends: [[x1, y1], [x2, y2]],
  title,
  label,
  width,
  flow,
  rem,
}: CorridorMarkProps) {
  const ends = { x1, y1, x2, y2 };
  const angle = Math.atan2(y2 - y1, x2 - x1);
  const arrow = (flow?.width ?? 0) / 2 + 0.35 * rem;
  // The label stands off the line: above it, or to its right when it is steep.
  const clearance = width / 2 + 0.55 * rem;
  const beside = { x: clearance, y: (Math.tan(angle) > 0 ? -0.2 : 0.75) * rem };
  const labelPlace =
    Math.abs(Math.sin(angle)) > 0.5 ? beside : { y: -clearance, textAnchor: 'middle' as const };
  return (
    <g>
      <title>{title}</title>
      <line {...ends} stroke="var(--line-strong)" strokeOpacity={0.55} strokeWidth={width} />
      {flow && <line {...ends} stroke={flow.color} strokeWidth={flow.width} />}
      <g transform={`translate(${(x1 + x2) / 2} ${(y1 + y2) / 2})`}>
        {flow && (
          <path
            d={`M${arrow} 0L${-arrow} ${arrow}V${-arrow}Z`}
            fill={flow.color}
            stroke="var(--page)"
            transform={`rotate(${(angle * 180) / Math.PI})`}
          />
        )}
        {label && (
          <text {...labelPlace} className={styles.halo}>
            {label}
          </text>
        )}
      </g>
    </g>
  );
}
