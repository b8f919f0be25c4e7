import { type ReactNode, useId } from 'react';
import { clamp } from '../../case/numbers';
import type { Point } from '../../classroom/future/curve';
import { useViewStore } from '../../store/view';
import { type Axis, niceAxis, tightAxis } from '../charts/scale';
import type { Look } from '../charts/series';
import { useSize } from '../charts/use-size';
import { useFormat } from '../i18n';
import styles from './Classroom.module.css';

/** In rem. */
const LEAST_HEIGHT = 14;

/** From the data to pixels. */
export interface Frame {
  x(value: number): number;
  y(value: number): number;
  rem: number;
  /** The vertical axis's ends. */
  range: [number, number];
  /** An SVG path through the points. */
  path(points: Point[]): string;
  /** Hides what leaves the axes. */
  clipPath: string;
}

interface AxesProps {
  label: string;
  xLabel: string;
  xRange: [number, number];
  /** Widened to round numbers, unless it is `tight`. */
  yRange: [number, number];
  tight?: boolean;
  /** The least distance between ticks across: 1 for a count. */
  leastStep?: number;
  /** In rem, on a projector. Elsewhere a wide drawing grows taller. */
  height: number;
  children(frame: Frame): ReactNode;
}

/** Bare axes with type large enough for a projector, for drawings that are geometry more than data. */
export function Axes({
  label,
  xLabel,
  xRange,
  yRange,
  tight,
  leastStep,
  height: projected,
  children,
}: AxesProps) {
  const format = useFormat();
  const id = useId();
  const [ref, { width, rem }] = useSize();
  const presenter = useViewStore((view) => view.presenter);
  const height = presenter ? projected : clamp((0.6 * width) / rem, LEAST_HEIGHT, 1.4 * projected);
  const up = tight ? tightAxis(yRange, 5) : niceAxis(yRange);
  const across = tightAxis(xRange, Math.max(width / rem / 4, 3), leastStep);
  const isLarge = ({ ticks }: Axis) => ticks.some((tick) => Math.abs(tick) >= 1e5);
  const tickLabel = (tick: number, axis: Axis) =>
    isLarge(axis) ? format.compact(tick, 4) : format.number(tick);
  const left = (Math.max(...up.ticks.map((tick) => tickLabel(tick, up).length)) * 0.5 + 0.7) * rem;
  const [right, top, bottom] = [width - rem, 0.6 * rem, (height - 2.6) * rem];
  const scale =
    ([low, high]: number[], from: number, to: number) =>
    (value: number) =>
      from + ((to - from) * (value - low)) / (high - low);
  const [x, y] = [scale(across.domain, left, right), scale(up.domain, bottom, top)];
  const path = (points: Point[]) =>
    points.map((point, index) => `${index > 0 ? 'L' : 'M'}${x(point.x)},${y(point.y)}`).join('');

  return (
    <div ref={ref} style={{ height: `${height}rem` }}>
      {width > 0 && (
        <svg role="img" aria-label={label} className={styles.drawing} width={width} height={height * rem}>
          <clipPath id={id}>
            <rect x={left} y={top} width={right - left} height={bottom - top + 1} />
          </clipPath>
          {up.ticks.map((tick) => (
            <g key={tick} transform={`translate(0 ${y(tick)})`}>
              <path d={`M${left},0H${right}`} stroke="var(--line)" />
              <text x={left - 0.5 * rem} textAnchor="end">
                {tickLabel(tick, up)}
              </text>
            </g>
          ))}
          <path d={`M${left},${bottom}H${right}`} stroke="var(--line-strong)" />
          {across.ticks.map((tick) => (
            <text key={tick} x={x(tick)} y={bottom + 0.95 * rem} textAnchor="middle">
              {tickLabel(tick, across)}
            </text>
          ))}
          <text x={(left + right) / 2} y={bottom + 2.05 * rem} textAnchor="middle">
            {xLabel}
          </text>
          {children({ x, y, rem, range: up.domain, path, clipPath: `url(#${id})` })}
        </svg>
      )}
    </div>
  );
}

export function Line({ frame, look, points }: { frame: Frame; look: Look; points: Point[] }) {
  const zoom = frame.rem / 16;
  return (
    <path
      d={frame.path(points)}
      fill="none"
      stroke={look.color}
      strokeWidth={(look.thin ? 1 : 2.75) * zoom}
      strokeDasharray={look.dash?.replace(/[\d.]+/g, (length) => `${Number(length) * zoom}`)}
      strokeLinejoin="round"
      clipPath={look.thin ? frame.clipPath : undefined}
    />
  );
}

interface DotProps {
  frame: Frame;
  at: Point;
  color: string;
  large?: boolean;
  hollow?: boolean;
}

export function Dot({ frame: { x, y, rem }, at, color, large, hollow }: DotProps) {
  return (
    <circle
      cx={x(at.x)}
      cy={y(at.y)}
      r={(large ? 0.42 : 0.28) * rem}
      fill={hollow ? 'var(--page)' : color}
      stroke={hollow ? color : 'var(--page)'}
      strokeWidth={0.1 * rem}
    />
  );
}

/** Marks the value that a slider is at. */
export function Upright({ frame, x }: { frame: Frame; x: number }) {
  return (
    <Line
      frame={frame}
      look={{ color: 'var(--ink-soft)', thin: true }}
      points={frame.range.map((y) => ({ x, y }))}
    />
  );
}
