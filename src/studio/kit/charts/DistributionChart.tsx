import { clamp } from '../../../engine/basics';
import { useFormat, useText } from '../words';
import { ChartFrame, type FrameProps } from './ChartFrame';
import { histogram, type Sample } from './histogram';
import type { Mark } from './marks';
import { Plot } from './Plot';
import { Readout } from './Readout';
import { extent, niceAxis, tightAxis } from './scale';
import type { Series } from './series';
import { text } from './text';

const TICK_WIDTH_REM = 4;

interface DistributionChartProps extends FrameProps {
  series: (Series & Sample)[];
  xLabel: string;
  /** In rem. */
  height?: number;
}

type Row = { x: number; bin: number };

/** Overlaid histograms on common bins. */
export function DistributionChart({ series, xLabel, height = 15, ...frame }: DistributionChartProps) {
  const t = useText(text);
  const format = useFormat();
  const count = series[0]?.values.length ?? 0;
  const { start, width, shares, openEnded } = histogram(series, clamp(1.5 * Math.sqrt(count), 20, 50));
  const bins = shares[0]?.map((_, bin) => bin) ?? [];
  const last = bins.length - 1;
  const edge = (bin: number) => start + bin * width;
  const value = (x: number) => format.compact(x, 4);
  const binName = (bin: number) =>
    openEnded && bin === last ? t.orMore(value(edge(bin))) : `${value(edge(bin))} – ${value(edge(bin + 1))}`;
  // Steps turn halfway between rows: at the bins' edges. The two outer rows complete the end bins.
  const rows = [-1, ...bins, last + 1].map((bin) => ({ x: edge(bin + 0.5), bin }));
  const share = (index: number, { bin }: Row) => shares[index][bin] ?? 0;
  const marks = series
    .map((look, index): Mark<Row>[] => [
      {
        kind: 'band',
        value: (row) => [0, share(index, row)],
        color: look.color,
        opacity: series.length > 1 ? 0.04 : 0.15,
        curve: 'step',
      },
      { kind: 'line', value: (row) => share(index, row), look, width: 1.75, curve: 'step' },
    ])
    .reverse()
    .flat();

  return (
    <ChartFrame
      unit={t.shareOfPaths}
      note={openEnded && t.lastBar(binName(last))}
      {...frame}
      legend={series}
      table={() => ({
        columns: [xLabel, ...series.map(({ label }) => label)],
        rows: bins.map((bin) => [binName(bin), ...shares.map((one) => format.percent(one[bin]))]),
      })}
    >
      <Plot
        label={frame.title}
        height={height}
        rows={rows}
        x={(room) => tightAxis([edge(-0.5), edge(last + 1.5)], (room - 3) / TICK_WIDTH_REM)}
        xLabel={xLabel}
        y={{ ...niceAxis(extent([0, ...shares.flat()])), format: format.percent }}
        tooltip={(row) => {
          const bin = clamp(row.bin, 0, last);
          const cells = shares.map((one) => [format.percent(one[bin])]);
          return (
            <Readout
              heading={binName(bin)}
              rows={series.map((one, index) => ({ series: one, cells: cells[index] }))}
            />
          );
        }}
        marks={marks}
      />
    </ChartFrame>
  );
}
