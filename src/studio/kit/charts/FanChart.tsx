import { useState } from 'react';
import type { Fan } from '../../../engine/study';
import { ChancesButton } from '../analysis/chances/ChancesButton';
import { type CaseFormat, useText } from '../words';
import styles from './Chart.module.css';
import { ChartFrame, type FrameProps } from './ChartFrame';
import { fanRange } from './fan-range';
import { type FanLine, FanPanel, type FanSeries, stagesOf, writeBeside } from './FanPanel';
import { Legend, type LegendEntry } from './Legend';
import { niceAxis } from './scale';
import { text } from './text';

interface FanChartProps extends FrameProps {
  format: CaseFormat;
  series: FanSeries[];
  lines?: FanLine[];
  /** Each series in a panel of its own, all on one scale. A line goes with its series when there is one for each. */
  sideBySide?: boolean;
  /** In rem. */
  height?: number;
  /** Without it, one `FanKey` must serve several charts. */
  withKey?: boolean;
}

/** What a fan's lines and bands stand for. */
export function FanKey() {
  const t = useText(text);
  const color = 'var(--ink-soft)';
  const key: LegendEntry[] = [
    { label: t.mean, color },
    { label: t.median, color, thin: true },
    { label: '25–75%', color, band: 0.36 },
    { label: '5–95%', color, band: 0.15 },
  ];
  return <Legend entries={key} />;
}

/** Percentile bands, median and mean by stage. */
export function FanChart({
  format,
  series,
  lines = [],
  sideBySide,
  height = 13,
  withKey = true,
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

  const named = new Map(
    lines.map((line) => [line.inLegend ?? line.label, { ...line, label: line.inLegend ?? line.label }]),
  );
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
      tools={
        <ChancesButton
          title={frame.title}
          unit={frame.unit ?? ''}
          format={format}
          fans={series.flatMap(({ label, fan, source }) => (source ? { label, fan, source } : []))}
        />
      }
      imageNote={withKey ? undefined : t.fanKey}
      legend={sideBySide ? lines : [...series, ...named.values()]}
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
              <FanPanel
                {...panel}
                series={[one]}
                lines={lines.length === series.length ? [lines[index]] : lines}
              />
            </div>
          ))}
        </div>
      ) : (
        <FanPanel {...panel} series={series} lines={lines} />
      )}
      {withKey && <FanKey />}
    </ChartFrame>
  );
}
