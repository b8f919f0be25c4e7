import { createContext, memo, type ReactNode, use, useId } from 'react';
import { Line, LineChart, Tooltip, usePlotArea, XAxis, YAxis, ZIndexLayer } from 'recharts';
import { isSame } from '../../case/is-same';
import styles from './Chart.module.css';
import { Rulers, type WrittenAxis } from './Rulers';

/** The width of a character of a tick's label, in rem. */
const CHARACTER_WIDTH = 0.48;
/** Over the grid and the axes, under the tooltip's cursor. */
const MARKS_LAYER = 550;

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

/** Recharts' part of a plot: scales, and a tooltip that follows the pointer and the arrow keys. */
export const Axes = memo(
  function Axes({ label, width, height, rem, stops, x, y, xLabel }: AxesProps) {
    const widest = ({ labels }: WrittenAxis) =>
      Math.max(1, ...labels.map(({ length }) => length)) * CHARACTER_WIDTH * rem;
    const overhang = widest(x) / 2 + 0.25 * rem;
    const yWidth = widest(y) + 0.85 * rem;
    const xHeight = (xLabel ? 2.35 : 1.6) * rem;
    return (
      <LineChart
        aria-label={label}
        width={width}
        height={height}
        data={stops.map((stop) => ({ x: stop, y: y.domain[0] }))}
        margin={{ top: 0.6 * rem, right: overhang, bottom: xHeight, left: Math.max(overhang, yWidth) }}
      >
        <XAxis hide type="number" allowDataOverflow domain={x.domain} dataKey="x" />
        <YAxis hide type="number" allowDataOverflow domain={y.domain} />
        <Rulers x={x} y={y} xLabel={xLabel} rem={rem} />
        <Tooltip
          isAnimationActive={false}
          cursor={{ stroke: 'var(--line-strong)' }}
          wrapperStyle={{ zIndex: 5 }}
          content={<Tip />}
        />
        {/* Unseen: the tooltip needs a series to move along. */}
        <Line dataKey="y" stroke="none" dot={false} activeDot={false} isAnimationActive={false} />
        <Marks />
      </LineChart>
    );
  },
  (before, now) => isSame(before, now),
);
