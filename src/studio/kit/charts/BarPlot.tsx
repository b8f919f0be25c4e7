import {
  Bar,
  BarChart,
  type BarShapeProps,
  CartesianGrid,
  ErrorBar,
  Rectangle,
  ReferenceLine,
  XAxis,
  YAxis,
} from 'recharts';
import { useFormat } from '../words';
import { AXIS, type TickProps } from './Axes';
import styles from './Chart.module.css';
import { InTurn } from './InTurn';
import { Marker } from './Legend';
import { STILL } from './marks';
import { extent, niceAxis } from './scale';
import type { Series } from './series';
import { useSize } from './use-size';
import { wrapName } from './wrap-name';

/** In rem: the room for a bar's name, each further line and each character of it, and the axis. */
const ROOM = { name: 1.5, line: 1, character: 0.47, axis: 1.6 };

export interface BarRow extends Series {
  value: number;
  /** The value in words. */
  text: string;
  /** The bar is pale up to this value, so that what lies beyond it stands out. */
  paleUpTo?: number;
  halfWidth?: number;
}

interface BarPlotProps {
  rows: BarRow[];
  /** Of each bar with its name, in rem. */
  pitch: number;
  /** Pale bars over an axis, each with a marker and its interval. Unless `small`, any others are for a class: large, and redrawn at once. */
  estimates?: boolean;
  /** Plain bars in usual type, drawn in their turn. */
  small?: boolean;
}

/** Level bars from zero, each under its name and number. */
export function BarPlot({ rows, pitch, estimates = false, small = false }: BarPlotProps) {
  const large = !estimates && !small;
  const format = useFormat();
  const [ref, { width, rem }] = useSize();
  const lines = rows.map(({ label, text }) =>
    estimates && width > 0 ? wrapName(label, (width / rem - 0.5) / ROOM.character, text.length + 1) : [label],
  );
  const extra = (Math.max(1, ...lines.map(({ length }) => length)) - 1) * ROOM.line;
  const height = rows.length * (pitch + extra) + (estimates ? ROOM.axis : 0);
  const thickness = (estimates ? 1 : 0.72 * (pitch - ROOM.name)) * rem;
  // Recharts centres a bar in its row, which would leave no room for the name.
  const drop = (ROOM.name + (extra - pitch) / 2) * rem + thickness / 2 + (estimates ? 0.2 * rem : 0);
  const range = extent([
    0,
    ...rows.flatMap(({ value, halfWidth = 0 }) => [value - halfWidth, value + halfWidth]),
  ]);
  const { domain, ticks } = estimates
    ? niceAxis(range, Math.max(width / rem / 6, 2))
    : { domain: [0, range[1] || 1], ticks: [] };
  const data = rows.map((row, index) => {
    const { value, paleUpTo = 0, halfWidth } = row;
    const pale = estimates ? value : Math.max(Math.min(value, paleUpTo), 0);
    return {
      row,
      index,
      fill: row.color,
      pale,
      solid: Math.max(value - pale, 0),
      [`interval${index}`]: halfWidth,
    };
  });

  function name({ y, payload: { value: index } }: TickProps) {
    if (!rows[index]) return null;
    const { label, text, color } = rows[index];
    const top = Number(y) - thickness / 2 - 0.4 * rem;
    return estimates ? (
      <text x={0.5 * rem} y={top} className={styles.halo}>
        {lines[index].map((line, at, { length }) => (
          <tspan
            key={at}
            x={0.5 * rem}
            y={top - (length - 1 - at) * ROOM.line * rem}
            className={styles.strong}
          >
            {line}
          </tspan>
        ))}
        <tspan {...(lines[index].at(-1) ? { dx: '0.6em' } : { x: 0.5 * rem, y: top })}>{text}</tspan>
      </text>
    ) : (
      <>
        <text y={top} className={styles.strong} style={large ? { fill: color } : { fontWeight: 400 }}>
          {label}
        </text>
        <text x={width} y={top} textAnchor="end" className={styles.strong}>
          {text}
        </text>
      </>
    );
  }

  const number = ({ x, y, payload: { value } }: TickProps) => (
    <text
      x={x}
      y={y}
      dy="0.5em"
      textAnchor={value === domain[0] ? 'start' : value === domain[1] ? 'end' : 'middle'}
    >
      {format.axis(ticks)(value)}
    </text>
  );

  const paleBar = ({ x, y, width, height, payload: { row } }: BarShapeProps) => (
    <>
      <Rectangle {...{ x, y, width, height }} fill={row.color} fillOpacity={estimates ? 0.25 : 0.35} />
      {estimates && <Marker look={row} x={x + width} y={y + height / 2} scale={rem / 13} />}
    </>
  );

  const chart = width > 0 && (
    <BarChart
      role="img"
      aria-label={rows.map(({ label, text }) => `${label}: ${text}`).join('; ')}
      accessibilityLayer={false}
      layout="vertical"
      width={width}
      height={height * rem}
      margin={{ top: 0, right: 1, bottom: 0, left: 1 }}
      barSize={thickness}
      data={data}
    >
      {estimates && <CartesianGrid horizontal={false} syncWithTicks stroke="var(--line)" />}
      <XAxis
        {...AXIS}
        {...{ domain, ticks }}
        hide={!estimates}
        height={ROOM.axis * rem}
        axisLine={false}
        tickLine={false}
        tick={number}
      />
      <YAxis
        {...AXIS}
        type="category"
        dataKey="index"
        mirror
        axisLine={false}
        tickLine={false}
        padding={{ top: drop, bottom: -drop }}
        tick={name}
      />
      {estimates && <ReferenceLine x={0} stroke="var(--ink-soft)" zIndex={0} />}
      <Bar {...STILL} dataKey="pale" stackId="bar" shape={paleBar}>
        {rows.map(
          ({ color, halfWidth = 0 }, index) =>
            halfWidth > 0 && (
              <ErrorBar
                key={index}
                {...STILL}
                dataKey={`interval${index}`}
                direction="x"
                stroke={color}
                strokeWidth={2}
              />
            ),
        )}
      </Bar>
      {!estimates && <Bar {...STILL} dataKey="solid" stackId="bar" />}
    </BarChart>
  );

  return (
    <div ref={ref} className={styles.plot} data-large={large} style={{ height: `${height}rem` }}>
      {large ? chart : <InTurn element={ref}>{chart}</InTurn>}
    </div>
  );
}
