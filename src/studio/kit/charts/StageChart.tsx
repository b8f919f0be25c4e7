import { type CaseFormat, useText } from '../words';
import { ChartFrame, type FrameProps } from './ChartFrame';
import { type FanLine, FEW_STAGES, stageAxis, writeBeside } from './FanPanel';
import type { LegendEntry } from './Legend';
import type { Mark } from './marks';
import { Plot } from './Plot';
import { Readout } from './Readout';
import { extent, niceAxis } from './scale';
import { text } from './text';

const OPACITY = 0.85;
const SHADE = 0.18;

type Stage = { x: number };

interface StageChartProps extends FrameProps {
  format: CaseFormat;
  /** The first lies lowest in a stack. */
  series: FanLine[];
  /** As the parts of a whole. Otherwise each is a line. */
  stacked?: boolean;
  /** Tints the room between each line and zero. */
  shaded?: boolean;
  /** In rem. */
  height?: number;
}

/** One value per stage for each series. */
export function StageChart({
  format,
  series,
  stacked,
  shaded,
  height = 14,
  note,
  ...frame
}: StageChartProps) {
  const t = useText(text);
  const stages = series[0]?.values.map((_, x) => ({ x })) ?? [];
  const few = stages.length <= FEW_STAGES;
  const below = (count: number, x: number) =>
    series.slice(0, count).reduce((total, { values }) => total + values[x], 0);
  const totals = stages.map(({ x }) => below(series.length, x));
  const axis = niceAxis(extent([0, ...(stacked ? totals : series.flatMap(({ values }) => values))]));
  const allZero = axis.ticks.length === 1;
  const number = (value: number) => writeBeside(axis, value, format);

  const marks = series.map(({ values, ...look }, index): Mark<Stage> => {
    if (!stacked)
      return { kind: 'line', value: ({ x }) => values[x], look, width: 2, markerScale: few ? 1 : 0 };
    const value = ({ x }: Stage): [number, number] => [below(index, x), below(index + 1, x)];
    const paint = ({ x }: Stage) => ({ fill: look.color, opacity: values[x] > 0 ? OPACITY : 0 });
    return few
      ? { kind: 'bars', value, paint }
      : { kind: 'band', value, color: look.color, opacity: OPACITY };
  });
  const shades = (shaded ? series : []).map(({ values, color }): Mark<Stage> => ({
    kind: 'band',
    value: ({ x }) => [0, values[x]],
    color,
    opacity: SHADE,
  }));
  // A stack's key reads from the top down, as the stack does.
  const keyed: (FanLine & LegendEntry)[] = stacked
    ? series.map((one) => ({ ...one, band: OPACITY })).reverse()
    : series;
  const columns = stacked ? [...keyed, { label: t.total, color: 'transparent', values: totals }] : keyed;

  return (
    <ChartFrame
      {...frame}
      note={allZero ? t.allZero : note}
      legend={allZero ? [] : keyed}
      table={() => ({
        columns: [t.stage, ...columns.map(({ label }) => label)],
        rows: stages.map(({ x }) => [
          format.shortStage(x),
          ...columns.map(({ values }) => number(values[x])),
        ]),
      })}
    >
      <Plot
        label={frame.title}
        height={allZero ? 3.5 : height}
        rows={stages}
        x={(width) => stageAxis(stages.length, width, format, few ? 0.5 : 0)}
        y={axis}
        marks={[...shades, ...marks]}
        tooltip={({ x }) => (
          <Readout
            heading={format.stage(x)}
            rows={columns.map((one) => ({ series: one, cells: [number(one.values[x])] }))}
          />
        )}
      />
    </ChartFrame>
  );
}
