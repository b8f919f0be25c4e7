import { ChartFrame, type FrameProps } from '../charts/ChartFrame';
import { useSize } from '../charts/use-size';
import styles from './Classroom.module.css';

export interface Bar {
  label: string;
  color: string;
  value: number;
  /** The bar is pale up to this value, so that what lies beyond it stands out. */
  paleUpTo?: number;
}

interface BarsProps extends FrameProps {
  bars: Bar[];
  describe(value: number): string;
  /** Of each bar with its label, in rem. */
  pitch: number;
}

/** Bars from zero, each under its name and number. */
export function Bars({ bars, describe, pitch, ...frame }: BarsProps) {
  const [ref, { width, rem }] = useSize();
  const longest = Math.max(...bars.map(({ value }) => value)) || 1;
  const length = (value: number) => (width * Math.max(value, 0)) / longest;
  const [top, thickness] = [1.5 * rem, 0.72 * (pitch - 1.5) * rem];
  const rows = bars.map(({ label, value }) => [label, describe(value)]);
  return (
    <ChartFrame {...frame} table={() => ({ columns: [frame.title, frame.unit ?? ''], rows })}>
      <div ref={ref} style={{ height: `${bars.length * pitch}rem` }}>
        <svg
          role="img"
          aria-label={rows.map((row) => row.join(': ')).join('; ')}
          className={styles.drawing}
          width={width}
          height={bars.length * pitch * rem}
        >
          {bars.map(({ label, color, value, paleUpTo = 0 }, index) => (
            <g key={index} transform={`translate(0 ${index * pitch * rem})`}>
              <text y={0.8 * rem} className={styles.strong} style={{ fill: color }}>
                {label}
              </text>
              <text x={width} y={0.8 * rem} textAnchor="end" className={styles.strong}>
                {describe(value)}
              </text>
              <rect y={top} width={length(value)} height={thickness} fill={color} opacity={0.35} />
              <rect
                x={length(paleUpTo)}
                y={top}
                width={length(value - paleUpTo)}
                height={thickness}
                fill={color}
              />
            </g>
          ))}
        </svg>
      </div>
    </ChartFrame>
  );
}
