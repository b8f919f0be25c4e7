import { usePlotArea, useXAxisScale, useYAxisScale } from 'recharts';
import type { Axis } from './scale';

export type WrittenAxis = Axis & { labels: string[] };

interface RulersProps {
  x: WrittenAxis;
  y: WrittenAxis;
  xLabel?: string;
  rem: number;
}

/** The grid, ticks and labels. Recharts' own measure every label in the page, which slows a first drawing. */
export function Rulers({ x, y, xLabel, rem }: RulersProps) {
  const [area, xScale, yScale] = [usePlotArea(), useXAxisScale(), useYAxisScale()];
  if (!area || !xScale || !yScale) return null;
  const [right, bottom] = [area.x + area.width, area.y + area.height];
  return (
    <g>
      {y.ticks.map((tick, index) => (
        <g key={tick} transform={`translate(0 ${yScale(tick) ?? 0})`}>
          <line x1={area.x} x2={right} stroke="var(--line)" />
          <text x={area.x - 0.5 * rem} dy="0.35em" textAnchor="end">
            {y.labels[index]}
          </text>
        </g>
      ))}
      <line x1={area.x} x2={right} y1={bottom} y2={bottom} stroke="var(--line-strong)" />
      {x.ticks.map((tick, index) => (
        <g key={tick} transform={`translate(${xScale(tick) ?? 0} ${bottom})`}>
          <line y2={0.3 * rem} stroke="var(--line-strong)" />
          <text y={0.45 * rem} dy="0.71em" textAnchor="middle">
            {x.labels[index]}
          </text>
        </g>
      ))}
      {xLabel && (
        <text x={(area.x + right) / 2} y={bottom + 2.15 * rem} textAnchor="middle">
          {xLabel}
        </text>
      )}
    </g>
  );
}
