import { createContext, type ReactNode, use } from 'react';
import {
  Area,
  Bar,
  type BarShapeProps,
  Curve,
  type DotItemDotProps,
  Line,
  ReferenceDot,
  ReferenceLine,
  useActiveTooltipLabel,
  useIsTooltipActive,
  useXAxisScale,
  useYAxisScale,
} from 'recharts';
import { Marker } from './Legend';
import type { Look } from './series';

type Range = [number, number];
type CurveType = 'linear' | 'step' | 'stepAfter';

/** A line passes over a row that has no value, and breaks at a NaN. Sizes are in pixels of usual type. */
export type Mark<Row> =
  | {
      kind: 'line';
      value(row: Row): number | undefined;
      look: Look;
      width: number;
      /** The size of a marker on every point; none by default. */
      markerScale?: number;
      curve?: CurveType;
    }
  | {
      kind: 'band';
      value(row: Row): Range | undefined;
      color: string;
      opacity: number;
      edged?: boolean;
      curve?: CurveType;
    }
  | { kind: 'bars'; value(row: Row): Range; paint(row: Row): { fill: string; opacity: number } };

/** How much larger than usual the page's type is. */
export const Zoom = createContext(1);

/** Outside Recharts' layers, things lie in the order that they are written in. */
export const STILL = { isAnimationActive: false, zIndex: 0 };

/** Recharts' data: a column for each mark, since it sets a series up anew whenever its key is a new function. */
export function tabulate<Row extends { x: number }>(rows: Row[], marks: Mark<Row>[]) {
  return rows.map((row) => {
    const cells: Record<string, unknown> = { x: row.x };
    marks.forEach((mark, column) => {
      cells[column] = mark.value(row) ?? null;
      if (mark.kind === 'bars') cells[`paint${column}`] = mark.paint(row);
    });
    return cells;
  });
}

export function drawMark<Row>(mark: Mark<Row>, column: number, rows: Row[], zoom: number) {
  const dataKey = String(column);
  if (mark.kind === 'bars') {
    const shape = ({ x, y, width, height, payload }: BarShapeProps) => (
      <rect x={x} y={y} width={width} height={Math.max(height, 1)} {...payload[`paint${column}`]} />
    );
    return <Bar key={column} {...STILL} dataKey={dataKey} shape={shape} />;
  }
  const breaks = rows.some((row) => [mark.value(row)].flat().some(Number.isNaN));
  const series = { ...STILL, dataKey, type: mark.curve, connectNulls: !breaks, activeDot: false };
  if (mark.kind === 'band') {
    const { color, opacity, edged } = mark;
    const edge = { stroke: edged ? color : 'none', strokeOpacity: 0.4, strokeWidth: 0.75 };
    return <Area key={column} {...series} {...edge} fill={color} fillOpacity={opacity} />;
  }
  const { look, width, markerScale = 0 } = mark;
  const dot = ({ cx, cy }: DotItemDotProps) =>
    Number.isFinite(cy) && <Marker look={look} x={cx} y={cy} scale={markerScale * zoom} />;
  return <Line key={column} {...series} {...strokeOf(look, width, zoom)} dot={markerScale > 0 && dot} />;
}

const strokeOf = ({ color, dash }: Look, width: number, zoom: number) => ({
  stroke: color,
  strokeWidth: width * zoom,
  strokeDasharray: dash?.replace(/[\d.]+/g, (length) => `${Number(length) * zoom}`),
  strokeLinejoin: 'round' as const,
});

interface Point {
  x: number;
  y: number;
}

/** A line through points of its own, in a plot without rows. */
export function Polyline({ look, points }: { look: Look; points: Point[] }) {
  const stroke = strokeOf(look, 2.75, use(Zoom));
  return <Line {...STILL} {...stroke} data={points} dataKey="y" dot={false} activeDot={false} />;
}

interface SegmentProps {
  look: Look;
  from: Point;
  to: Point;
  opacity?: number;
  className?: string;
}

/** A thin straight line, cut off where it leaves the axes. */
export function Segment({ look, from, to, ...rest }: SegmentProps) {
  const stroke = strokeOf(look, 1, use(Zoom));
  return <ReferenceLine {...stroke} {...rest} segment={[from, to]} ifOverflow="hidden" zIndex={0} />;
}

/** Marks the value that a slider is at. */
export function Upright({ x }: { x: number }) {
  const stroke = strokeOf({ color: 'var(--ink-soft)' }, 1, use(Zoom));
  return <ReferenceLine {...stroke} x={x} ifOverflow="visible" zIndex={0} />;
}

export function Dot({
  at,
  color,
  large,
  hollow,
}: {
  at: Point;
  color: string;
  large?: boolean;
  hollow?: boolean;
}) {
  const zoom = use(Zoom);
  return (
    <ReferenceDot
      x={at.x}
      y={at.y}
      r={(large ? 6.7 : 4.5) * zoom}
      fill={hollow ? 'var(--page)' : color}
      stroke={hollow ? color : 'var(--page)'}
      strokeWidth={1.6 * zoom}
      ifOverflow="visible"
      zIndex={0}
    />
  );
}

/** From a plot's values to its pixels. */
export function usePixels(): (point: Point) => Point {
  const [xScale, yScale] = [useXAxisScale(), useYAxisScale()];
  return ({ x, y }) => ({ x: xScale?.(x) ?? NaN, y: yScale?.(y) ?? NaN });
}

/** Draws something for the x that the tooltip is at. */
export function Pointed({ children }: { children(x: number): ReactNode }) {
  const [isActive, x] = [useIsTooltipActive(), useActiveTooltipLabel()];
  return isActive && children(Number(x));
}

/** Any outline, which need not go from left to right, and which the tooltip doesn't stop on. */
export function Shape({ points, look, fill }: { points: Point[]; look: Look; fill?: number }) {
  const zoom = use(Zoom);
  const paint = fill ? { fill: look.color, fillOpacity: fill } : { fill: 'none', ...strokeOf(look, 1, zoom) };
  return <Curve points={points.map(usePixels())} {...paint} />;
}
