import type { Fan } from '../../../engine/study';
import type { FanSource } from '../analysis/chances/source';
import { type CaseFormat, useText } from '../words';
import type { Mark } from './marks';
import { Plot } from './Plot';
import { Readout } from './Readout';
import { type Axis, calendarTicks } from './scale';
import type { Series } from './series';
import { text } from './text';

/** With up to this many stages, each gets a marker. */
export const FEW_STAGES = 12;
const TICK_WIDTH_REM = 4.4;

/** With a `source`, the chances on its paths can be asked for. */
export type FanSeries = Series & { fan: Fan; source?: FanSource };
/** One value per stage, drawn over the fans: a drought year, say. Several may share one name `inLegend`. */
export type FanLine = Series & { values: number[]; inLegend?: string };
type Stage = { x: number };

interface FanPanelProps {
  title: string;
  format: CaseFormat;
  series: FanSeries[];
  lines: FanLine[];
  height: number;
  axis: Axis & { cutsOff: boolean };
}

export const stagesOf = (series: FanSeries[]): Stage[] => series[0]?.fan.mean.map((_, x) => ({ x })) ?? [];

/** With no more decimals than mean something on this axis. */
export function writeBeside({ domain: [, top] }: Axis, value: number, format: CaseFormat): string {
  return format.number(value, top > 5000 ? 0 : top > 1 ? 2 : undefined);
}

/** `margin` is in stages, at either end. */
export function stageAxis(stages: number, width: number, format: CaseFormat, margin: number) {
  const domain: Axis['domain'] = [0 - margin, stages - 1 + margin];
  return {
    domain,
    ticks: calendarTicks(stages, (width - 3) / TICK_WIDTH_REM, format.calendar),
    format: format.shortStage,
  };
}

/** One plot of a fan chart. */
export function FanPanel({ title, format, series, lines, height, axis }: FanPanelProps) {
  const t = useText(text);
  const stages = stagesOf(series);
  const few = stages.length <= FEW_STAGES;
  // Overlaid bands blend into grey, so they are faint, and each is told by its edge.
  const overlaid = series.length > 1;
  const opacity = overlaid ? 0.045 : 0.17;
  const number = (value: number) => writeBeside(axis, value, format);
  // A lone stage has no neighbour to draw a band to.
  const rows = stages.length === 1 ? [{ x: -0.2 }, ...stages, { x: 0.2 }] : stages;
  const at = (values: number[], { x }: Stage) => values[Math.abs(Math.round(x))];

  const band = (low: number[], high: number[]) =>
    ({ kind: 'band', value: (stage: Stage): [number, number] => [at(low, stage), at(high, stage)] }) as const;
  const line = (values: number[]) => ({ kind: 'line', value: (stage: Stage) => at(values, stage) }) as const;
  const marks: Mark<Stage>[] = [
    ...series.toReversed().flatMap(({ fan, ...look }) => [
      { ...band(fan.p5, fan.p95), color: look.color, opacity, edged: overlaid },
      { ...band(fan.p25, fan.p75), color: look.color, opacity: opacity * 1.4 },
      { ...line(fan.p50), look: { color: look.color }, width: 0.6 },
      { ...line(fan.mean), look, width: 2, markerScale: few ? 1 : 0 },
    ]),
    ...lines.map(({ values, ...look }) => ({ ...line(values), look, width: look.thin ? 1.25 : 2.25 })),
  ];

  const readout = (stage: Stage) => (
    <Readout
      heading={format.stage(Math.round(stage.x))}
      columns={[t.mean, t.median, '5–95%']}
      rows={[
        ...series.map((one) => {
          const [mean, median, low, high] = (['mean', 'p50', 'p5', 'p95'] as const).map((key) =>
            number(at(one.fan[key], stage)),
          );
          return { series: one, cells: [mean, median, `${low} – ${high}`] };
        }),
        ...lines.map((line) => ({ series: line, cells: [number(at(line.values, stage))] })),
      ]}
    />
  );

  return (
    <Plot
      label={title}
      height={height}
      rows={rows}
      x={(width) => stageAxis(stages.length, width, format, few ? 0.25 : 0)}
      y={axis}
      tooltip={readout}
      marks={marks}
    />
  );
}
