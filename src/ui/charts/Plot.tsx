import type { ReactNode } from 'react';
import { CartesianGrid, ComposedChart, Tooltip, XAxis, YAxis } from 'recharts';
import { useFormat } from '../i18n';
import styles from './Chart.module.css';
import type { Axis } from './scale';
import { useInTurn } from './use-in-turn';
import { useSize } from './use-size';

/** The width of a character of a tick's label, in rem. */
const CHARACTER_WIDTH = 0.48;

/** By default its ticks are plain numbers in one scale. */
type LabelledAxis = Axis & { format?(value: number): string };

interface PlotProps<Row> {
  label: string;
  /** In rem. */
  height: number;
  rows: Row[];
  /** Given the plot's width in rem, which decides how many ticks fit. */
  x(width: number): LabelledAxis;
  /** `cutsOff`: some marks run off it, and are clipped. */
  y: LabelledAxis & { cutsOff?: boolean };
  xLabel?: string;
  tooltip(row: Row): ReactNode;
  /** Recharts marks, given how much larger than usual the type is. */
  children(zoom: number): ReactNode;
}

/** Axes, grid and tooltip around some marks. */
export function Plot<Row extends { x: number }>({
  label,
  height,
  rows,
  x,
  y,
  xLabel,
  tooltip,
  children,
}: PlotProps<Row>) {
  const [ref, { width, rem }] = useSize();
  const numbers = useFormat();
  const labelled = <T extends LabelledAxis>(axis: T) => ({
    ...axis,
    format: axis.format ?? numbers.axis(axis.ticks),
  });
  const across = labelled(x(width / rem));
  const up = labelled(y);
  const labelWidth = ({ ticks, format }: Required<LabelledAxis>) =>
    Math.max(1, ...ticks.map((tick) => format(tick).length)) * CHARACTER_WIDTH * rem;
  const overhang = labelWidth(across) / 2;
  const yWidth = labelWidth(up) + 0.85 * rem;
  const common = { type: 'number', interval: 0, tickLine: false } as const;

  const chart = width > 0 && (
    <ComposedChart
      aria-label={label}
      width={width}
      height={height * rem}
      data={rows}
      margin={{ top: 0.5 * rem, right: overhang, bottom: 0, left: Math.max(overhang - yWidth, 0) }}
    >
      <CartesianGrid vertical={false} stroke="var(--line)" syncWithTicks />
      <XAxis
        {...common}
        dataKey="x"
        domain={across.domain}
        ticks={across.ticks}
        tickFormatter={(tick) => across.format(tick)}

        height={(xLabel ? 2.35 : 1.6) * rem}
        tickLine={{ stroke: 'var(--line-strong)' }}
        tickSize={0.3 * rem}
        axisLine={{ stroke: 'var(--line-strong)' }}
        label={xLabel && { value: xLabel, position: 'insideBottom', offset: 2 }}
      />
      <YAxis
        {...common}
        domain={y.domain}
        allowDataOverflow={y.cutsOff}
        ticks={y.ticks}
        tickFormatter={(tick) => up.format(tick)}
        width={yWidth}
        axisLine={false}
        padding={{ top: 4, bottom: 0 }}
      />
      <Tooltip
        isAnimationActive={false}
        filterNull={false}
        cursor={{ stroke: 'var(--line-strong)' }}
        wrapperStyle={{ zIndex: 5 }}
        content={({ active, payload }) =>
          active &&
          payload[0] && (
            <div role="status" className={styles.tooltip}>
              {tooltip(payload[0].payload)}
            </div>
          )
        }
      />
      {children(rem / 16)}
    </ComposedChart>
  );

  return (
    <div ref={ref} className={styles.plot} style={{ height: `${height}rem` }}>
      {useInTurn(chart, ref)}
    </div>
  );
}
