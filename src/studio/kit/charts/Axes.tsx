import { memo } from 'react';
import { CartesianGrid, type LabelProps, XAxis, YAxis } from 'recharts';
import { isSame } from '../../../engine/basics';
import type { Axis } from './scale';

export type WrittenAxis = Axis & { labels: string[] };

interface AxesProps {
  x: WrittenAxis;
  y: WrittenAxis & { cutsOff?: boolean };
  xLabel?: string;
  /** In pixels: the size that the labels are laid out for, and the room that they get. */
  em: number;
  xHeight: number;
  yWidth: number;
}

export interface TickProps {
  x: number | string;
  y: number | string;
  /** Recharts learns of new ticks and rows a moment after us, so this may be one that is gone. */
  payload: { value: number };
}

/** Every tick shows, and is labelled with plain text: Recharts would measure each label in the page, which is slow. */
export const AXIS = { type: 'number', interval: 0, stroke: 'var(--line-strong)', zIndex: 0 } as const;

/** New numbers on the same scales don't redraw the axes. */
export const Axes = memo(
  function Axes({ x, y, xLabel, em, xHeight, yWidth }: AxesProps) {
    const caption = ({ viewBox: box }: LabelProps) => (
      <text
        x={box && 'x' in box ? box.x + box.width / 2 : 0}
        y={box && 'y' in box ? box.y + 2.15 * em : 0}
        textAnchor="middle"
      >
        {xLabel}
      </text>
    );
    return (
      <>
        <CartesianGrid vertical={false} syncWithTicks stroke="var(--line)" />
        <XAxis
          {...AXIS}
          dataKey="x"
          domain={x.domain}
          ticks={x.ticks}
          height={xHeight}
          tickSize={0.3 * em}
          tick={(tick: TickProps) => (
            <text x={tick.x} y={tick.y} dy="0.75em" textAnchor="middle">
              {x.labels[x.ticks.indexOf(tick.payload.value)]}
            </text>
          )}
          label={xLabel ? caption : undefined}
        />
        <YAxis
          {...AXIS}
          domain={y.domain}
          ticks={y.ticks}
          allowDataOverflow={y.cutsOff}
          width={yWidth}
          axisLine={false}
          tickLine={false}
          tickSize={0.4 * em}
          tick={(tick: TickProps) => (
            <text x={tick.x} y={tick.y} dy="0.35em" textAnchor="end">
              {y.labels[y.ticks.indexOf(tick.payload.value)]}
            </text>
          )}
        />
      </>
    );
  },
  (before, now) => isSame(before, now),
);
