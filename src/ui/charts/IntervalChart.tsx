import type { Estimate } from '../../study/results';
import { useFormat, useText } from '../i18n';
import styles from './Chart.module.css';
import { ChartFrame, type FrameProps } from './ChartFrame';
import { Marker } from './Legend';
import { extent, niceAxis } from './scale';
import type { Series } from './series';
import { text } from './text';
import { useSize } from './use-size';

interface IntervalChartProps extends FrameProps {
  rows: (Series & { estimate: Estimate })[];
  formatValue(value: number): string;
  /** In rem. */
  rowHeight?: number;
}

const endsOf = ({ mean, halfWidth }: Estimate) => [mean - halfWidth, mean + halfWidth];

/** Estimates as bars from zero, each with its 95% interval: one that crosses zero is within noise. */
export function IntervalChart({ rows, formatValue, rowHeight = 3.25, ...frame }: IntervalChartProps) {
  const t = useText(text);
  const format = useFormat();
  const [ref, { width, rem }] = useSize();
  const {
    domain: [low, high],
    ticks,
  } = niceAxis(
    extent([0, ...rows.flatMap(({ estimate }) => endsOf(estimate))]),
    Math.max(width / rem / 6, 2),
  );
  const x = (value: number) => 1 + ((value - low) / (high - low)) * (width - 2);
  const bottom = rows.length * rowHeight * rem;
  const height = rows.length * rowHeight + 1.6;
  const anchor = (tick: number) => (tick === low ? 'start' : tick === high ? 'end' : 'middle');
  const describe = ({ mean, halfWidth }: Estimate) =>
    formatValue(mean) + (halfWidth > 0 ? ` ± ${formatValue(halfWidth)}` : '');

  return (
    <ChartFrame
      {...frame}
      table={() => ({
        columns: [t.figure, t.mean, t.interval],
        rows: rows.map(({ label, estimate }) => [
          label,
          formatValue(estimate.mean),
          endsOf(estimate)
            .map((end) => formatValue(end))
            .join(' – '),
        ]),
      })}
    >
      <div ref={ref} className={styles.plot} style={{ height: `${height}rem` }}>
        {width > 0 && (
          <svg
            width={width}
            height={height * rem}
            role="img"
            aria-label={rows.map(({ label, estimate }) => `${label}: ${describe(estimate)}`).join('; ')}
          >
            {ticks.map((tick) => (
              <g key={tick}>
                <path d={`M${x(tick)} 0V${bottom}`} stroke={tick === 0 ? 'var(--ink-soft)' : 'var(--line)'} />
                <text x={x(tick)} y={bottom + 1.1 * rem} textAnchor={anchor(tick)}>
                  {format.axis(ticks)(tick)}
                </text>
              </g>
            ))}
            {rows.map(({ estimate, ...look }, index) => {
              const [from, to] = endsOf(estimate).map(x);
              return (
                <g key={index} transform={`translate(0 ${((index + 0.5) * rowHeight + 0.55) * rem})`}>
                  <text x={0.5 * rem} y={-0.9 * rem} className={styles.halo}>
                    <tspan className={styles.strong}>{look.label}</tspan>
                    <tspan dx="0.6em">{describe(estimate)}</tspan>
                  </text>
                  <path
                    d={`M${x(0)} 0H${x(estimate.mean)}`}
                    stroke={look.color}
                    strokeOpacity={0.25}
                    strokeWidth={rem}
                  />
                  {to > from && (
                    <path
                      d={`M${from} -5v10m0 -5H${to}m0 -5v10`}
                      fill="none"
                      stroke={look.color}
                      strokeWidth={2}
                    />
                  )}
                  <Marker look={look} x={x(estimate.mean)} scale={rem / 13} />
                </g>
              );
            })}
          </svg>
        )}
      </div>
    </ChartFrame>
  );
}
