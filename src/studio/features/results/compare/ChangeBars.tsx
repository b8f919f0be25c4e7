import { text as sharedText } from '../../../kit/analysis/text';
import { BarPlot } from '../../../kit/charts/BarPlot';
import { ChartFrame, type FrameProps } from '../../../kit/charts/ChartFrame';
import { useText } from '../../../kit/words';
import { text } from './text';

const LOOKS = {
  rise: { color: 'var(--series-2)', marker: 'triangle' },
  fall: { color: 'var(--series-1)', marker: 'circle' },
  noise: { color: 'var(--ink-soft)', marker: 'square' },
} as const;

interface ChangeBarsProps extends FrameProps {
  /** What each row is. */
  heading: string;
  rows: { label: string; value: number; halfWidth: number; isReal: boolean; text: string }[];
}

/** Changes as bars from zero, coloured by their direction where they have one. */
export function ChangeBars({ heading, rows, ...frame }: ChangeBarsProps) {
  const t = useText(text);
  const { change } = useText(sharedText);
  return (
    <ChartFrame
      {...frame}
      note={rows.some(({ isReal, halfWidth }) => !isReal && halfWidth > 0) && t.greyIsNoise}
      table={() => ({ columns: [heading, change], rows: rows.map((row) => [row.label, row.text]) })}
    >
      <BarPlot
        estimates
        pitch={3}
        rows={rows.map((row) => ({
          ...row,
          ...LOOKS[row.isReal ? (row.value > 0 ? 'rise' : 'fall') : 'noise'],
        }))}
      />
    </ChartFrame>
  );
}
