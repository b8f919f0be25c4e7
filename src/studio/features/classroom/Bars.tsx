import { BarPlot } from '../../kit/charts/BarPlot';
import { ChartFrame, type FrameProps } from '../../kit/charts/ChartFrame';

export interface Bar {
  label: string;
  color: string;
  value: number;
  /** The bar is pale up to this value, so that what lies beyond it stands out. */
  paleUpTo?: number;
}

interface BarsProps extends FrameProps {
  bars: Bar[];
  describe(value: number): string;
  /** Of each bar with its label, in rem. */
  pitch: number;
}

/** Bars from zero, each under its name and number. */
export function Bars({ bars, describe, pitch, ...frame }: BarsProps) {
  const rows = bars.map(({ label, value }) => [label, describe(value)]);
  return (
    <ChartFrame {...frame} table={() => ({ columns: [frame.title, frame.unit ?? ''], rows })}>
      <BarPlot pitch={pitch} rows={bars.map((bar) => ({ ...bar, text: describe(bar.value) }))} />
    </ChartFrame>
  );
}
