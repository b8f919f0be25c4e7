import { memo, useId } from 'react';
import { fieldTitle } from '../../../../editing';
import { hasRoomToStore, isCanal, spillTarget, type Case, type Hydro } from '../../../../engine/case';
import { ChartFrame } from '../../../kit/charts/ChartFrame';
import { Marker } from '../../../kit/charts/Legend';
import { useLanguage, useText } from '../../../kit/words';
import { riversOf, type River, type Route } from './river-layout';
import styles from './Rivers.module.css';
import { text } from './text';

/** In the drawing's own units, of which 16 make a rem. */
const [ROW, LANE, GAP, LABEL, LETTER] = [34, 13, 10, 16, 7.6];
const MOST_LETTERS = 26;

const WATER = { color: 'var(--water)' };
const SPILL = { color: 'var(--series-2)', dash: '4 3' };
const KINDS = {
  reservoir: { ...WATER, marker: 'triangle' },
  runOfRiver: { color: 'var(--ink)', marker: 'circle' },
  canal: { color: 'var(--ink-soft)', marker: 'square' },
} as const;

const kindOf = (hydro: Hydro) =>
  hasRoomToStore(hydro) ? 'reservoir' : isCanal(hydro) ? 'canal' : 'runOfRiver';
const shorten = (name: string) => (name.length > MOST_LETTERS ? `${name.slice(0, MOST_LETTERS - 1)}…` : name);
const yOf = (row: number) => ROW * (row + 0.5);

/** A curve leaves below its row and arrives above the next one's, so that the two are told apart at a hydro. */
function pathOf({ from, to, lane }: Route): string {
  if (lane === 0) return `M0 ${yOf(from) + GAP}V${yOf(to) - GAP}`;
  const [top, bottom, side] = [yOf(from) + 4, yOf(to) - 3, -GAP - LANE * lane - 4];
  return `M${-GAP} ${top}Q${side} ${top} ${side} ${top + 12}V${bottom - 12}Q${side} ${bottom} ${side + 9} ${bottom}H${-GAP}`;
}

function RiverDrawing({ hydros, routes }: River) {
  const t = useText(text);
  const id = useId();
  const left = 2 * GAP + LANE * Math.max(...routes.map(({ lane }) => lane));
  const names = [...hydros.map((hydro) => shorten(hydro.id)), t.leaves];
  const width = left + LABEL + LETTER * Math.max(...names.map(({ length }) => length));
  const height = ROW * names.length;
  return (
    <svg
      viewBox={`${-left} 0 ${width} ${height}`}
      style={{ width: `${width / 16}rem` }}
      role="img"
      aria-label={t.river(hydros[0].id, hydros[hydros.length - 1].id)}
    >
      {[WATER, SPILL].map(({ color }, isSpill) => (
        <marker
          key={color}
          id={`${id}${isSpill}`}
          viewBox="0 0 6 6"
          refX={5}
          refY={3}
          markerWidth={4}
          markerHeight={4}
          orient="auto"
        >
          <path d="M0 0L6 3L0 6Z" fill={color} />
        </marker>
      ))}
      {routes.map((route, index) => (
        <path
          key={index}
          d={pathOf(route)}
          fill="none"
          stroke={(route.isSpill ? SPILL : WATER).color}
          strokeDasharray={route.isSpill ? SPILL.dash : undefined}
          strokeWidth={1.75}
          markerEnd={`url(#${id}${Number(route.isSpill)})`}
        />
      ))}
      {hydros.map((hydro, row) => (
        <g key={hydro.id} data-kind={kindOf(hydro)}>
          <title>{`${hydro.id}: ${t.kinds[kindOf(hydro)]}`}</title>
          <Marker look={KINDS[kindOf(hydro)]} y={yOf(row)} scale={hasRoomToStore(hydro) ? 1.6 : 1.15} />
          <text x={LABEL} y={yOf(row)}>
            {names[row]}
          </text>
        </g>
      ))}
      <g data-kind="outlet">
        <path
          d={`M-7 ${yOf(hydros.length)}q3.5-5 7 0t7 0`}
          fill="none"
          stroke="var(--ink-soft)"
          strokeWidth={1.5}
        />
        <text x={LABEL} y={yOf(hydros.length)}>
          {t.leaves}
        </text>
      </g>
    </svg>
  );
}

/** Where each hydro's water goes, so that a wrong route can be seen. */
export const Rivers = memo(function Rivers({ theCase }: { theCase: Case }) {
  const t = useText(text);
  const language = useLanguage();
  const rivers = riversOf(theCase);
  if (rivers.length === 0) return null;
  const drawn = rivers.flatMap(({ hydros }) => hydros);
  const alone = (theCase.hydros ?? []).filter((hydro) => !drawn.includes(hydro)).map(({ id }) => id);
  const hasSpillways = rivers.some(({ routes }) => routes.some(({ isSpill }) => isSpill));
  return (
    <ChartFrame
      title={t.title}
      legend={[
        ...[...new Set(drawn.map(kindOf))].map((kind) => ({
          ...KINDS[kind],
          dash: '0 99',
          label: t.kinds[kind],
        })),
        { ...WATER, label: hasSpillways ? t.turbined : t.released },
        ...(hasSpillways ? [{ ...SPILL, label: t.spilled }] : []),
      ]}
      note={alone.length > 0 && t.alone(alone.join(', '))}
      table={() => ({
        columns: [
          fieldTitle('id', language),
          t.kind,
          fieldTitle('downstream', language),
          fieldTitle('spillTo', language),
        ],
        rows: drawn.map((hydro) => [
          hydro.id,
          t.kinds[kindOf(hydro)],
          hydro.downstream ?? t.leaves,
          spillTarget(hydro) ?? t.leaves,
        ]),
      })}
    >
      <div className={styles.rivers}>
        {rivers.map((river) => (
          <RiverDrawing key={river.hydros[0].id} {...river} />
        ))}
      </div>
    </ChartFrame>
  );
});
