import { BarPlot, type BarRow } from './BarPlot';
import { ChartFrame, type FrameProps } from './ChartFrame';

/** In rem. */
const PITCH = 2.25;

interface AmountChartProps extends FrameProps {
  rows: BarRow[];
  /** The table's: over the names, and over the amounts. */
  headings: [string, string];
}

/** A few named amounts as level bars. */
export function AmountChart({ rows, headings, ...frame }: AmountChartProps) {
  return (
    <ChartFrame
      {...frame}
      table={() => ({ columns: headings, rows: rows.map(({ label, text }) => [label, text]) })}
    >
      <BarPlot small rows={rows} pitch={PITCH} />
    </ChartFrame>
  );
}
