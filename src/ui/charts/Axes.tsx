import { createContext, memo, type ReactNode, use, useId } from 'react';
import { CartesianGrid, Line, LineChart, Tooltip, usePlotArea, XAxis, YAxis, ZIndexLayer } from 'recharts';
import { isSame } from '../../case/edit/records';
import styles from './Chart.module.css';
import type { Axis } from './scale';

/** The width of a character of a tick's label, in rem. */
const CHARACTER_WIDTH = 0.48;
/** Over the grid and the axes, under the tooltip's cursor. */
const MARKS_LAYER = 550;

type WrittenAxis = Axis & { labels: string[] };

interface AxesProps {
  label: string;
  width: number;
  height: number;
  rem: number;
  /** Where the tooltip stops. */
  stops: number[];
  x: WrittenAxis;
  y: WrittenAxis;
  xLabel?: string;
}

/** What is drawn between the axes. It comes by context, so that new numbers on the same scales don't redraw the axes. */
export const PlotContent = createContext<{
  rows: { x: number }[];
  marks?: ReactNode;
  tooltip?(stop: number): ReactNode;
  cutsOff?: boolean;
}>({ rows: [] });

function Marks() {
  const { marks, cutsOff } = use(PlotContent);
  const { y = 0, height = 0 } = usePlotArea() ?? {};
  const id = useId();
  return (
    <ZIndexLayer zIndex={MARKS_LAYER}>
      <clipPath id={id}>
        <rect y={y} width="100%" height={2 * height} />
      </clipPath>
      <g clipPath={cutsOff ? `url(#${id})` : undefined}>{marks}</g>
    </ZIndexLayer>
  );
}

function Tip({ active, label }: { active?: boolean; label?: unknown }) {
  const { tooltip } = use(PlotContent);
  return (
    <div role="status" className={styles.tooltip}>
      {active && tooltip?.(Number(label))}
    </div>
  );
}

function axisProps({ domain, ticks, labels }: WrittenAxis) {
  const tickFormatter = (tick: number) => labels[ticks.indexOf(tick)];
  return { type: 'number', interval: 0, allowDataOverflow: true, domain, ticks, tickFormatter } as const;
}

/** Recharts' part of a plot: scales, grid, and a tooltip that follows the pointer and the arrow keys. */
export const Axes = memo(
  function Axes({ label, width, height, rem, stops, x, y, xLabel }: AxesProps) {
    const widest = ({ labels }: WrittenAxis) =>
      Math.max(1, ...labels.map(({ length }) => length)) * CHARACTER_WIDTH * rem;
    const overhang = widest(x) / 2 + 0.25 * rem;
    const yWidth = widest(y) + 0.85 * rem;
    const rule = { stroke: 'var(--line-strong)' };
    return (
      <LineChart
        aria-label={label}
        width={width}
        height={height}
        data={stops.map((stop) => ({ x: stop, y: y.domain[0] }))}
        margin={{ top: 0.6 * rem, right: overhang, bottom: 0, left: Math.max(overhang - yWidth, 0) }}
      >
        <CartesianGrid vertical={false} stroke="var(--line)" syncWithTicks />
        <XAxis
          {...axisProps(x)}
          dataKey="x"
          height={(xLabel ? 2.35 : 1.6) * rem}
          tickLine={rule}
          tickSize={0.3 * rem}
          axisLine={rule}
          label={xLabel && { value: xLabel, position: 'insideBottom', offset: 2 }}
        />
        <YAxis {...axisProps(y)} width={yWidth} axisLine={false} tickLine={false} />
        <Tooltip isAnimationActive={false} cursor={rule} wrapperStyle={{ zIndex: 5 }} content={<Tip />} />
        {/* Unseen: the tooltip needs a series to move along. */}
        <Line dataKey="y" stroke="none" dot={false} activeDot={false} isAnimationActive={false} />
        <Marks />
      </LineChart>
    );
  },
  (before, now) => isSame(before, now),
);
