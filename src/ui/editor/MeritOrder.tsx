import { useDeferredValue, useMemo } from 'react';
import { describeGroup } from '../../case/edit/describe';
import { meritOrder, type MeritStep } from '../../case/edit/merit-order';
import { isSame } from '../../case/edit/records';
import { useCaseStore } from '../../store/case';
import { ChartFrame } from '../charts/ChartFrame';
import type { LegendEntry } from '../charts/Legend';
import { tightAxis } from '../charts/scale';
import { useSize } from '../charts/use-size';
import { useCaseFormat, useText } from '../i18n';
import styles from './Editor.module.css';
import { fuelColours } from './fuel-colours';
import { text } from './text';

const HEIGHT_REM = 22;
const ORIGINAL_LOOK = { color: 'var(--ink)', dash: '3 2', thin: true };

const outline = (steps: MeritStep[]) => steps.map(({ from, to, cost }) => [from, to, cost]);

/** Capacity from cheapest to dearest, coloured by fuel, over the curve of the original case. */
export function MeritOrder() {
  const t = useText(text).merit;
  const current = useDeferredValue(useCaseStore((store) => store.current));
  const original = useCaseStore((store) => store.original);
  const format = useCaseFormat(current);
  const [ref, { width, rem }] = useSize();
  const steps = useMemo(() => meritOrder(current), [current]);
  const before = useMemo(() => meritOrder(original), [original]);
  if (steps.length === 0) return null;

  const earlier = isSame(outline(steps), outline(before)) ? [] : before;
  const colours = fuelColours([...original.thermals, ...current.thermals]);
  const fuels = [...new Set(steps.map(({ plant }) => plant.fuel ?? ''))];
  const fuelName = (name = '') => (name ? describeGroup({ by: 'fuel', name })[format.language] : t.noFuel);
  const legend: LegendEntry[] = fuels.some(Boolean)
    ? fuels.slice(0, 12).map((fuel) => ({ label: fuelName(fuel), color: colours(fuel), band: 0.85 }))
    : [];
  if (earlier.length > 0) legend.push({ ...ORIGINAL_LOOK, label: t.original });

  const ends = [steps.at(-1), earlier.at(-1)];
  const across = tightAxis([0, Math.max(...ends.map((step) => step?.to ?? 0)) || 1], width / rem / 4);
  const up = tightAxis([0, Math.max(...ends.map((step) => step?.cost ?? 0)) || 1], 6);
  const [left, right, top, bottom] = [2.75 * rem, width - 0.75 * rem, 0.5 * rem, (HEIGHT_REM - 2.5) * rem];
  const x = (capacity: number) => left + ((right - left) * capacity) / across.domain[1];
  const y = (cost: number) => bottom - ((bottom - top) * cost) / up.domain[1];

  return (
    <ChartFrame
      title={t.title}
      unit={format.units.price}
      legend={legend}
      note={t.note}
      table={() => ({
        columns: [t.plant, t.fuel, t.cost, t.capacity(format.units.power)],
        rows: steps.map(({ plant, cost, to }) => [
          plant.id,
          fuelName(plant.fuel),
          format.number(cost),
          format.number(to),
        ]),
      })}
    >
      <div ref={ref}>
        <svg role="img" aria-label={t.title} width={width} height={HEIGHT_REM * rem} className={styles.merit}>
          {width > 0 && (
            <>
              {up.ticks.map((tick) => (
                <g key={tick} transform={`translate(0 ${y(tick)})`}>
                  <path d={`M${left} 0H${right}`} stroke="var(--line)" />
                  <text x={left - 0.4 * rem} dy="0.32em" textAnchor="end">
                    {format.compact(tick)}
                  </text>
                </g>
              ))}
              {across.ticks.map((tick) => (
                <text key={tick} x={x(tick)} y={bottom + 1.1 * rem} textAnchor="middle">
                  {tick < 1e6 ? format.number(tick) : format.compact(tick)}
                </text>
              ))}
              <text x={(left + right) / 2} y={bottom + 2.25 * rem} textAnchor="middle">
                {t.capacity(format.units.power)}
              </text>
              {steps.map(({ plant, cost, from, to }) => (
                <rect
                  key={plant.id}
                  x={x(from)}
                  y={Math.min(y(cost), bottom - 1)}
                  width={x(to) - x(from)}
                  height={Math.max(bottom - y(cost), 1)}
                  fill={colours(plant.fuel)}
                  fillOpacity={0.85}
                  shapeRendering="crispEdges"
                >
                  <title>{`${plant.id}: ${format.price(cost)}, ${format.power(to - from)}`}</title>
                </rect>
              ))}
              <polyline
                points={earlier
                  .map(({ from, to, cost }) => `${x(from)},${y(cost)} ${x(to)},${y(cost)}`)
                  .join(' ')}
                fill="none"
                stroke={ORIGINAL_LOOK.color}
                strokeDasharray={ORIGINAL_LOOK.dash}
                pointerEvents="none"
              />
            </>
          )}
        </svg>
      </div>
    </ChartFrame>
  );
}
