import { Fragment, useState } from 'react';
import type { Fan } from '../../study/results';
import { type CaseFormat, useText } from '../i18n';
import styles from './Chart.module.css';
import { ChartFrame, type FrameProps } from './ChartFrame';
import { fanRange } from './fan-range';
import { Legend, type LegendEntry } from './Legend';
import { Band, Trace } from './marks';
import { Plot } from './Plot';
import { Readout } from './Readout';
import { type Axis, niceAxis, stageTicks } from './scale';
import type { Series } from './series';
import { text } from './text';

/** With up to this many stages, each gets a marker. */
const FEW_STAGES = 12;
const TICK_WIDTH_REM = 4.4;

export type FanSeries = Series & { fan: Fan };
/** One value per stage, drawn over the fans: a drought year, say. */
export type FanLine = Series & { values: number[] };
type Stage = { x: number };

interface FanChartProps extends FrameProps {
  format: CaseFormat;
  series: FanSeries[];
  lines?: FanLine[];
  /** Each series in a panel of its own, all on one scale. A line goes with its series when there is one for each. */
  sideBySide?: boolean;
  /** In rem. */
  height?: number;
}

type PanelProps = Required<Pick<FanChartProps, 'title' | 'format' | 'series' | 'lines' | 'height'>> & {
  axis: Axis;
};

const stagesOf = (series: FanSeries[]): Stage[] => series[0]?.fan.mean.map((_, x) => ({ x })) ?? [];

/** With no more decimals than mean something on this axis. */
function writeBeside({ domain: [, top] }: Axis, value: number, format: CaseFormat): string {
  return format.number(value, top > 5000 ? 0 : top > 1 ? 2 : undefined);
}

function Panel({ title, format, series, lines, height, axis }: PanelProps) {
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
      x={(width) => ({
        domain: few ? [-0.25, stages.length - 0.75] : [0, stages.length - 1],
        ticks: stageTicks(
          stages.length,
          (width - 3) / TICK_WIDTH_REM,
          format.monthly ? format.monthOf(0) : undefined,
        ),
        format: format.shortStage,
      })}
      y={axis}
      tooltip={readout}
    >
      {(zoom) => (
        <>
          {series.map(({ fan, ...look }, index) => (
            <Fragment key={index}>
              <Band
                range={(stage: Stage) => [at(fan.p5, stage), at(fan.p95, stage)]}
                color={look.color}
                opacity={opacity}
                edged={overlaid}
              />
              <Band
                range={(stage: Stage) => [at(fan.p25, stage), at(fan.p75, stage)]}
                color={look.color}
                opacity={opacity * 1.4}
              />
              <Trace
                value={(stage: Stage) => at(fan.p50, stage)}
                look={{ color: look.color }}
                width={0.6 * zoom}
              />
              <Trace
                value={(stage: Stage) => at(fan.mean, stage)}
                look={look}
                width={2 * zoom}
                markerScale={few ? zoom : undefined}
              />
            </Fragment>
          ))}
          {lines.map(({ values, ...look }, index) => (
            <Trace key={index} value={(stage: Stage) => at(values, stage)} look={look} width={2.25 * zoom} />
          ))}
        </>
      )}
    </Plot>
  );
}

/** Percentile bands, median and mean by stage. */
export function FanChart({
  format,
  series,
  lines = [],
  sideBySide,
  height = 13,
  note,
  ...frame
}: FanChartProps) {
  const t = useText(text);
  const [showPeaks, setShowPeaks] = useState(false);
  const { low, peak, ceiling } = fanRange(
    series.map(({ fan }) => fan),
    lines.map(({ values }) => values),
  );
  const scale = niceAxis([low, showPeaks ? peak : (ceiling ?? peak)]);
  const axis = { ...scale, cutsOff: peak > scale.domain[1] * 1.001 };
  const allZero = axis.ticks.length === 1;
  const panel = { title: frame.title, format, height: allZero ? 3.5 : height, axis };

  const color = 'var(--ink-soft)';
  const key: LegendEntry[] = [
    { label: t.mean, color },
    { label: t.median, color, thin: true },
    { label: '25–75%', color, band: 0.36 },
    { label: '5–95%', color, band: 0.15 },
  ];
  const statistics = { mean: t.mean, p5: '5%', p25: '25%', p50: t.median, p75: '75%', p95: '95%' };
  const columns = [
    ...series.flatMap(({ label, fan }) =>
      Object.entries(statistics).map(([name, heading]) => ({
        label: `${label}: ${heading}`,
        values: fan[name as keyof Fan],
      })),
    ),
    ...lines,
  ];

  return (
    <ChartFrame
      {...frame}
      legend={sideBySide ? lines : [...series, ...lines]}
      note={
        <>
          {note} {allZero && t.allZero}
          {axis.cutsOff && t.offScale(format.compact(peak))}{' '}
          {ceiling !== undefined && (
            <button type="button" className={styles.link} onClick={() => setShowPeaks(!showPeaks)}>
              {showPeaks ? t.closeScale : t.fullScale}
            </button>
          )}
        </>
      }
      table={() => ({
        columns: [t.stage, ...columns.map(({ label }) => label)],
        rows: stagesOf(series).map(({ x }) => [
          format.shortStage(x),
          ...columns.map(({ values }) => writeBeside(axis, values[x], format)),
        ]),
      })}
    >
      {sideBySide ? (
        <div className={styles.panels}>
          {series.map((one, index) => (
            <div key={index}>
              <Legend entries={[one]} />
              <Panel
                {...panel}
                series={[one]}
                lines={lines.length === series.length ? [lines[index]] : lines}
              />
            </div>
          ))}
        </div>
      ) : (
        <Panel {...panel} series={series} lines={lines} />
      )}
      <Legend entries={key} />
    </ChartFrame>
  );
}
