import type { ReactNode } from 'react';
import { clamp } from '../../../engine/basics';
import { useViewStore } from '../../state/view';
import { Plot } from '../../kit/charts/Plot';
import { type Axis, niceAxis, tightAxis } from '../../kit/charts/scale';
import { useFormat } from '../../kit/words';

/** In rem. */
const LEAST_HEIGHT = 14;

interface SketchProps {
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
  children: ReactNode;
}

/** A plot sized for a class, for drawings that are geometry more than data. */
export function Sketch({ xRange, yRange, tight, leastStep, height, ...plot }: SketchProps) {
  const format = useFormat();
  const presenter = useViewStore((view) => view.presenter);
  const inFull = (axis: Axis) => ({
    ...axis,
    format: (tick: number) =>
      axis.ticks.some((one) => Math.abs(one) >= 1e5) ? format.compact(tick, 4) : format.number(tick),
  });
  return (
    <Plot
      {...plot}
      large
      height={(width) => (presenter ? height : clamp(0.6 * width, LEAST_HEIGHT, 1.4 * height))}
      x={(width) => inFull(tightAxis(xRange, Math.max(width / 4, 3), leastStep))}
      y={inFull(tight ? tightAxis(yRange, 5) : niceAxis(yRange))}
    />
  );
}
