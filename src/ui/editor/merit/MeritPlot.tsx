import { type PointerEvent, useState } from 'react';
import type { MeritStep } from '../../../case/edit/merit-order';
import { tightAxis } from '../../charts/scale';
import { useSize } from '../../charts/use-size';
import { type CaseFormat, useText } from '../../i18n';
import styles from '../Editor.module.css';
import { text } from '../text';

const HEIGHT_REM = 22;
export const ORIGINAL_LOOK = { color: 'var(--ink)', dash: '3 2', thin: true };

interface MeritPlotProps {
  steps: MeritStep[];
  earlier: MeritStep[];
  /** The highest cost drawn. */
  ceiling: number;
  colourOf(fuel?: string): string;
  format: CaseFormat;
}

export function MeritPlot({ steps, earlier, ceiling, colourOf, format }: MeritPlotProps) {
  const t = useText(text).merit;
  const [ref, { width, rem }] = useSize();
  const [pointedAt, setPointedAt] = useState<number>();

  const capacity = Math.max(steps.at(-1)?.to ?? 0, earlier.at(-1)?.to ?? 0) || 1;
  const height = ceiling || 1;
  const [left, right, top, bottom] = [2.75 * rem, width - 0.75 * rem, 1.5 * rem, (HEIGHT_REM - 2.5) * rem];
  const x = (power: number) => left + ((right - left) * power) / capacity;
  const y = (cost: number) => bottom - (bottom - top) * Math.min(cost / height, 1);
  const bar = ({ from, to, cost }: MeritStep) =>
    `M${x(from)} ${bottom}V${Math.min(y(cost), bottom - 1)}H${x(to)}V${bottom}Z`;

  // One shape for each colour: a thousand bars would lag behind a slider.
  const shapes = new Map<string, string>();
  for (const step of steps) {
    const colour = colourOf(step.plant.fuel);
    shapes.set(colour, (shapes.get(colour) ?? '') + bar(step));
  }
  const pointed = pointedAt === undefined ? undefined : steps.find(({ to }) => x(to) >= pointedAt);
  const point = (event: PointerEvent) =>
    setPointedAt(event.clientX - event.currentTarget.getBoundingClientRect().left);

  return (
    <div ref={ref} style={{ height: `${HEIGHT_REM}rem` }}>
      {width > 0 && (
        <svg
          role="img"
          aria-label={t.title}
          width={width}
          height={HEIGHT_REM * rem}
          className={styles.merit}
          onPointerDown={point}
          onPointerMove={point}
          onMouseLeave={() => setPointedAt(undefined)}
        >
          {tightAxis([0, height], 6).ticks.map((tick) => (
            <g key={tick} transform={`translate(0 ${y(tick)})`}>
              <path d={`M${left} 0H${right}`} stroke="var(--line)" />
              <text x={left - 0.4 * rem} dy="0.32em" textAnchor="end">
                {format.compact(tick)}
              </text>
            </g>
          ))}
          {tightAxis([0, capacity], width / rem / 4).ticks.map((tick) => (
            <text key={tick} x={x(tick)} y={bottom + 1.1 * rem} textAnchor="middle">
              {capacity < 1e6 ? format.number(tick) : format.compact(tick)}
            </text>
          ))}
          <text x={(left + right) / 2} y={bottom + 2.25 * rem} textAnchor="middle">
            {t.capacity(format.units.power)}
          </text>
          {[...shapes].map(([colour, outline]) => (
            <path key={colour} d={outline} fill={colour} fillOpacity={0.85} shapeRendering="crispEdges" />
          ))}
          <polyline
            points={earlier
              .map(({ from, to, cost }) => `${x(from)},${y(cost)} ${x(to)},${y(cost)}`)
              .join(' ')}
            fill="none"
            stroke={ORIGINAL_LOOK.color}
            strokeDasharray={ORIGINAL_LOOK.dash}
          />
          {pointed && (
            <>
              <path d={bar(pointed)} fill="var(--ink)" stroke="var(--ink)" />
              <text x={left} y={0.9 * rem} className={styles.pointed}>
                {pointed.plant.id}: {format.price(pointed.cost)}, {format.power(pointed.to - pointed.from)}
              </text>
            </>
          )}
        </svg>
      )}
    </div>
  );
}
