import { use } from 'react';
import { ReferenceLine } from 'recharts';
import { useFormat } from '../words';
import { ChartFrame, type FrameProps } from './ChartFrame';
import type { LegendEntry } from './Legend';
import { Zoom, type Mark } from './marks';
import { Plot } from './Plot';
import { Readout } from './Readout';
import { extent, niceAxis, thin, tightAxis } from './scale';
import type { Series } from './series';

const MOST_POINTS = 250;
/** With up to this many points, each gets a marker. */
const FEW_POINTS = 16;
const TICK_WIDTH_REM = 4.5;
/** In rem: a line of a mark's label, and what the x axis takes of a chart's height. */
const [LABEL_HEIGHT, AXIS_HEIGHT] = [1.1, 3];

export interface LinePoint {
  x: number;
  /** NaN leaves a gap in the line. */
  y: number;
  /** Half the width of a band around `y`. */
  halfWidth?: number;
}

export interface LineSeries extends Series {
  points: LinePoint[];
  /** By default, only a short series has markers. */
  markers?: boolean;
  /** Each value holds until the next point. */
  steps?: boolean;
}

interface LineChartProps extends FrameProps {
  series: LineSeries[];
  /** By default, the series. */
  legend?: LegendEntry[];
  xLabel: string;
  formatX?(x: number): string;
  /** For the tooltip and the table. */
  formatY?(y: number): string;

  /** Every one is labelled where there is room. By default they are round numbers. */
  xTicks?: number[];
  /** Values that the vertical axis must reach, such as 0. */
  includeY?: number[];
  /** The vertical axis ends about here, whatever runs off it. */
  ceiling?: number;
  /** Upright lines, such as one at the current value. Their labels have a row each, above the series. */
  marks?: { x: number; label: string }[];
  /** In rem. */
  height?: number;
}

/** The series' points at one x. */
interface Row {
  x: number;
  points: (LinePoint | undefined)[];
}

function mergeByX(series: LinePoint[][]): Row[] {
  const rows = new Map<number, Row>();
  series.forEach((points, index) => {
    for (const point of points) {
      const row = rows.get(point.x) ?? { x: point.x, points: [] };
      row.points[index] = point;
      rows.set(point.x, row);
    }
  });
  return [...rows.values()].sort((a, b) => a.x - b.x);
}

const rangeOf = ({ y, halfWidth = 0 }: LinePoint): [number, number] => [y - halfWidth, y + halfWidth];

function marksOf(
  { points, markers = points.length <= FEW_POINTS, steps, ...look }: LineSeries,
  index: number,
): Mark<Row>[] {
  const band: Mark<Row> = {
    kind: 'band',
    value: ({ points: { [index]: point } }) => point && rangeOf(point),
    color: look.color,
    opacity: 0.14,
  };
  const line: Mark<Row> = {
    kind: 'line',
    value: (row) => row.points[index]?.y,
    look,
    width: look.thin ? 0.75 : 2,
    markerScale: markers ? 0.85 : 0,
    curve: steps ? 'stepAfter' : 'linear',
  };
  return points.some(({ halfWidth }) => halfWidth) ? [band, line] : [line];
}

type UprightProps = Record<'x1' | 'y1' | 'y2', number>;

/** A line that ends at its label's row. */
function Upright({
  x1: x,
  y1,
  y2,
  label,
  row,
  toLeft,
}: UprightProps & { label: string; row: number; toLeft: boolean }) {
  const rem = 16 * use(Zoom);
  const top = Math.min(y1, y2) + row * LABEL_HEIGHT * rem;
  return (
    <>
      <line x1={x} x2={x} y1={top} y2={Math.max(y1, y2)} stroke="var(--ink-soft)" strokeDasharray="3 3" />
      <text x={x} y={top} dx={toLeft ? '-0.4em' : '0.4em'} dy="1em" textAnchor={toLeft ? 'end' : 'start'}>
        {label}
      </text>
    </>
  );
}

/** Lines over a numeric axis, with bands where their points have intervals. */
export function LineChart(props: LineChartProps) {
  const format = useFormat();
  const {
    series,
    xLabel,
    xTicks,
    includeY = [],
    ceiling = Infinity,
    marks = [],
    height = 15,
    title,
    term,
    unit,
    note,
  } = props;
  const { formatX = format.number, formatY = format.number } = props;
  const drawn = series.map(({ points }) => thin(points, MOST_POINTS));
  const rows = mergeByX(drawn);
  const xRange = extent([...rows, ...marks].map(({ x }) => x));
  const [lowest, highest] = extent([...includeY, ...drawn.flat().flatMap(rangeOf)]);
  const headroom = Math.min((marks.length * LABEL_HEIGHT) / (height - AXIS_HEIGHT), 0.5);
  const top = Math.min(highest, ceiling);
  const leastStep = rows.every(({ x }) => Number.isInteger(x)) ? 1 : 0;

  const middle = (xRange[0] + xRange[1]) / 2;
  // Labels point to the middle, so those from furthest out go on top, and pass over the other lines.
  const distance = ({ x }: { x: number }) => Math.abs(x - middle);

  function describe(point?: LinePoint): string {
    if (!point) return '';
    return point.halfWidth ? `${formatY(point.y)} ± ${formatY(point.halfWidth)}` : formatY(point.y);
  }

  function xAxis(width: number) {
    const room = Math.max((width - 3) / TICK_WIDTH_REM, 2);
    const axis = tightAxis(xRange, room, leastStep);
    const ticks = xTicks?.filter((_, index) => index % Math.ceil(xTicks.length / (1.6 * room)) === 0);
    return { ...axis, ticks: ticks ?? axis.ticks, format: props.formatX };
  }

  return (
    <ChartFrame
      title={title}
      term={term}
      unit={unit}
      note={note}
      legend={props.legend ?? (series.length > 1 ? series : [])}
      table={() => ({
        columns: [xLabel, ...series.map(({ label }) => label)],
        rows: rows.map(({ x, points }) => [formatX(x), ...series.map((_, index) => describe(points[index]))]),
      })}
    >
      <Plot
        label={title}
        height={height}
        rows={rows}
        x={xAxis}
        xLabel={xLabel}
        y={{
          ...niceAxis([lowest, top + ((top - lowest) * headroom) / (1 - headroom)]),
          cutsOff: highest > ceiling,
        }}
        tooltip={({ x, points }) => (
          <Readout
            heading={`${xLabel}: ${formatX(x)}`}
            rows={series.flatMap((one, index) =>
              points[index] ? { series: one, cells: [describe(points[index])] } : [],
            )}
          />
        )}
        marks={series.map(marksOf).reverse().flat()}
      >
        {marks
          .toSorted((a, b) => distance(b) - distance(a))
          .map(({ x, label }, row) => (
            <ReferenceLine
              key={label}
              x={x}
              shape={(line: UprightProps) => <Upright {...line} {...{ label, row }} toLeft={x > middle} />}
            />
          ))}
      </Plot>
    </ChartFrame>
  );
}
