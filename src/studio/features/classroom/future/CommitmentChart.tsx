import { use } from 'react';
import type { CommitmentMap } from '../solving/future/commitment-map';
import { fallsTo, peakOf, type Point, spanOf, valueAt } from '../solving/future/curve';
import { snap } from '../solving/numbers';
import { ChartFrame } from '../../../kit/charts/ChartFrame';
import { Dot, Polyline, Shape, usePixels, Zoom } from '../../../kit/charts/marks';
import { niceAxis, thin } from '../../../kit/charts/scale';
import { useCaseFormat, useText } from '../../../kit/words';
import { Sketch } from '../Sketch';
import { useRiskLabel } from '../use-risk-label';
import shared from '../Classroom.module.css';
import { LOOKS } from './looks';
import { text } from './text';
import { useCommitmentLabel } from '../use-commitment-label';
import { useStorageAxis } from './use-storage-axis';

const SHADES = 10;
const TABLE_ROWS = 20;
/** In pixels of usual type: a contour is labelled only this far from the edges. */
const LABEL_ROOM = 22;

function ContourLabel({ at, span, label }: { at: Point; span: number[]; label: string }) {
  const [toPixels, zoom] = [usePixels(), use(Zoom)];
  const { x, y } = toPixels(at);
  const isClear = span.every((edge) => Math.abs(x - toPixels({ ...at, x: edge }).x) > LABEL_ROOM * zoom);
  return (
    isClear && (
      <text x={x} y={y} dy="0.35em" className={shared.contour}>
        {label}
      </text>
    )
  );
}

/** The future cost over storage and commitment, as a contour map, with the best commitment for each storage. */
export function CommitmentChart({ map, height }: { map: CommitmentMap; height: number }) {
  const t = useText(text);
  const { theCase, hydro, name, stage, rows, best, believedBest, trials } = map;
  const format = useCaseFormat(theCase);
  const xLabel = useStorageAxis(theCase, hydro);
  const title = t.map(useCommitmentLabel(theCase)(name, stage));
  const adjusted = useRiskLabel(theCase);
  const span = spanOf(best);
  const [bottom, top] = [rows[0].level, rows[rows.length - 1].level];
  const cheapest = Math.min(...rows.map(({ cost }) => valueAt(cost, span[1])));
  const costs = niceAxis([cheapest, Math.max(...rows.map(({ cost }) => peakOf(cost)))], SHADES).ticks.slice(
    1,
    -1,
  );
  // More water never costs more, so all that lies left of a contour is dearer than it.
  const contours = costs.map((cost) => rows.map((row) => ({ x: fallsTo(row.cost, cost), y: row.level })));
  const legend = [
    { ...LOOKS.exact, label: t.best },
    { ...LOOKS.known, label: t.bestByCuts },
  ];
  const table = () => ({
    columns: [xLabel, t.best, t.bestByCuts],
    rows: thin([...best.keys()], TABLE_ROWS).map((at) =>
      [best[at].x, best[at].y, believedBest[at].y].map((value) => format.number(snap(value))),
    ),
  });
  return (
    <ChartFrame
      title={title}
      unit={format.units.power}
      legend={legend}
      note={t.contours(adjusted(t.futureCost), format.units.money)}
      table={table}
    >
      <Sketch label={title} xLabel={xLabel} xRange={span} yRange={[bottom, top]} tight height={height}>
        {contours.map((contour, index) => (
          <Shape
            key={index}
            points={[{ x: span[0], y: bottom }, ...contour, { x: span[0], y: top }]}
            look={{ color: 'var(--series-2)' }}
            fill={0.09}
          />
        ))}
        <Polyline look={LOOKS.known} points={believedBest} />
        <Polyline look={LOOKS.exact} points={best} />
        {contours.map((contour, index) => {
          // Labels take turns at three heights, so that neighbours don't collide.
          const at = contour[Math.round((((index % 3) + 1) * (rows.length - 1)) / 4)];
          return <ContourLabel key={index} at={at} span={span} label={format.compact(costs[index])} />;
        })}
        {trials.map((trial, index) => (
          <Dot key={index} at={trial} color={LOOKS.trial.color} large={index === trials.length - 1} />
        ))}
      </Sketch>
    </ChartFrame>
  );
}
