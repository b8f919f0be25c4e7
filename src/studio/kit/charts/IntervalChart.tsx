import type { Estimate } from '../../../engine/study';
import { useText } from '../words';
import { BarPlot } from './BarPlot';
import { ChartFrame, type FrameProps } from './ChartFrame';
import type { Series } from './series';
import { text } from './text';

interface IntervalChartProps extends FrameProps {
  rows: (Series & { estimate: Estimate })[];
  formatValue(value: number): string;
  /** In rem. */
  rowHeight?: number;
}

const endsOf = ({ mean, halfWidth }: Estimate) => [mean - halfWidth, mean + halfWidth];

/** Estimates as bars from zero, each with its 95% interval: one that crosses zero is within noise. */
export function IntervalChart({ rows, formatValue, rowHeight = 3.25, ...frame }: IntervalChartProps) {
  const t = useText(text);
  const describe = ({ mean, halfWidth }: Estimate) =>
    formatValue(mean) + (halfWidth > 0 ? ` ± ${formatValue(halfWidth)}` : '');

  return (
    <ChartFrame
      {...frame}
      table={() => ({
        columns: [t.figure, t.mean, t.interval],
        rows: rows.map(({ label, estimate }) => [
          label,
          formatValue(estimate.mean),
          endsOf(estimate)
            .map((end) => formatValue(end))
            .join(' – '),
        ]),
      })}
    >
      <BarPlot
        estimates
        pitch={rowHeight}
        rows={rows.map(({ estimate, ...look }) => ({
          ...look,
          value: estimate.mean,
          halfWidth: estimate.halfWidth,
          text: describe(estimate),
        }))}
      />
    </ChartFrame>
  );
}
