import { type PointerEvent, useMemo, useState } from 'react';
import { bandsInUse, STORAGE_BANDS, type WaterValues } from '../../../engine/analysis';
import { clamp } from '../../../engine/basics';
import type { Case } from '../../../engine/case';
import { ChartFrame } from '../../kit/charts/ChartFrame';
import { calendarTicks } from '../../kit/charts/scale';
import { useSize } from '../../kit/charts/use-size';
import { type CaseFormat, useText } from '../../kit/words';
import styles from './HeatMap.module.css';
import { shadeOf, shadeSteps } from './shades';
import { text } from './text';

/** In rem. */
const BOX = { left: 2.75, top: 0.5, height: 15, below: 1.6, tick: 4.4 };
const LEVEL_TICKS = [0, 0.25, 0.5, 0.75, 1];
const BANDS = Array.from({ length: STORAGE_BANDS }, (_, band) => band);
const COLOUR = 'var(--water)';
const BEYOND = { color: 'var(--ink-soft)', band: 0.45 };

interface HeatMapProps {
  title: string;
  water: WaterValues;
  theCase: Case;
  stage: number;
  onPick(stage: number): void;
  format: CaseFormat;
}

/** By stage and band. A band beyond its stage's storage limits has no value. */
type Cells = (number | undefined)[][];

function cellsOf({ hydro, values }: WaterValues, theCase: Case): Cells {
  const inUse = bandsInUse(theCase, hydro);
  return values.map((column, stage) =>
    column.map((value, band) => (inUse[stage].includes(band) ? value : undefined)),
  );
}

/** One path for each shade, in a space where a cell is a unit square: there may be thousands of cells. */
function shadedCells(values: Cells, steps: number[]): [shade: number | undefined, path: string][] {
  const paths = new Map<number | undefined, string>();
  values.forEach((column, stage) =>
    column.forEach((value, band) => {
      const shade = value === undefined ? undefined : shadeOf(value, steps);
      paths.set(shade, `${paths.get(shade) ?? ''}M${stage} ${STORAGE_BANDS - band}h1v-1h-1Z`);
    }),
  );
  return [...paths];
}

export function HeatMap({ title, water, theCase, stage, onPick, format }: HeatMapProps) {
  const t = useText(text);
  const [ref, { width, rem }] = useSize();
  const [pointed, setPointed] = useState<{ stage: number; band: number }>();
  const values = useMemo(() => cellsOf(water, theCase), [water, theCase]);
  const known = useMemo(() => values.flat().filter((value) => value !== undefined), [values]);
  const steps = useMemo(() => shadeSteps(known), [known]);
  const cells = useMemo(() => shadedCells(values, steps), [values, steps]);
  const [left, top, height] = [BOX.left * rem, BOX.top * rem, BOX.height * rem];
  const column = (width - left - 1) / values.length;
  const x = (at: number) => left + at * column;
  const y = (level: number) => top + (1 - level) * height;
  const bandName = (band: number) =>
    `${format.number((100 * band) / STORAGE_BANDS)}–${format.percent((band + 1) / STORAGE_BANDS)}`;
  const ticks = calendarTicks(values.length, (width - left) / rem / BOX.tick, format.calendar);

  function cellAt({ clientX, clientY, currentTarget }: PointerEvent<SVGElement>) {
    const box = currentTarget.getBoundingClientRect();
    const within = (share: number, count: number) => clamp(Math.floor(share * count), 0, count - 1);
    return {
      stage: within((clientX - box.left) / box.width, values.length),
      band: within((box.bottom - clientY) / box.height, STORAGE_BANDS),
    };
  }

  const highest = known.reduce((most, value) => Math.max(most, value), 0);
  const shades = (highest > 0 ? [...steps, highest] : []).map((edge) => ({
    label: `≤ ${format.number(edge, edge >= 100 ? 0 : undefined)}`,
    color: COLOUR,
    band: shadeOf(edge, steps),
  }));
  const beyond = known.length < values.length * STORAGE_BANDS ? [{ ...BEYOND, label: t.beyondLimits }] : [];
  const pointedValue = pointed && values[pointed.stage]?.[pointed.band];
  const readout = pointed && values[pointed.stage] && (
    <strong>
      {format.stage(pointed.stage)}, {bandName(pointed.band)}:{' '}
      {pointedValue === undefined ? t.beyondLimits : format.price(pointedValue)}
    </strong>
  );

  return (
    <ChartFrame
      title={title}
      unit={format.units.price}
      legend={[...shades, ...beyond, { label: t.meanLevel, color: 'var(--ink)' }]}
      table={() => ({
        columns: [t.stageHeading, ...BANDS.map(bandName)],
        rows: values.map((row, at) => [
          format.shortStage(at),
          ...row.map((value) => (value === undefined ? '–' : format.number(value))),
        ]),
      })}
    >
      <div ref={ref} className={styles.map} style={{ height: `${BOX.top + BOX.height + BOX.below}rem` }}>
        {width > 0 && (
          <svg width={width} height={top + height + BOX.below * rem} role="img" aria-label={title}>
            <g transform={`translate(${left} ${top}) scale(${column} ${height / STORAGE_BANDS})`}>
              {cells.map(([shade, path]) => (
                <path
                  key={shade ?? 'beyond'}
                  d={path}
                  fill={shade === undefined ? BEYOND.color : COLOUR}
                  fillOpacity={shade ?? BEYOND.band}
                  shapeRendering="crispEdges"
                />
              ))}
            </g>
            <path
              className={styles.level}
              d={water.meanLevels
                .map((level, at) => `${at ? 'L' : 'M'}${x(at)} ${y(level)}h${column}`)
                .join('')}
            />
            <rect className={styles.picked} x={x(stage)} y={top} width={column} height={height} />
            {LEVEL_TICKS.map((level) => (
              <text key={level} x={left - 0.4 * rem} y={y(level)} textAnchor="end" dominantBaseline="central">
                {format.percent(level)}
              </text>
            ))}
            {ticks.map((at) => (
              <text key={at} x={x(at + 0.5)} y={top + height + 1.2 * rem} textAnchor="middle">
                {format.shortStage(at)}
              </text>
            ))}
            <rect
              className={styles.surface}
              x={left}
              y={top}
              width={column * values.length}
              height={height}
              onPointerMove={(event) => setPointed(cellAt(event))}
              onPointerLeave={() => setPointed(undefined)}
              onPointerUp={(event) => onPick(cellAt(event).stage)}
            />
          </svg>
        )}
      </div>
      <p role="status" className={styles.readout}>
        {readout || t.mapHint}
      </p>
    </ChartFrame>
  );
}
