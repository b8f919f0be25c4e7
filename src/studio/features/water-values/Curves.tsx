import type { ComponentProps } from 'react';
import { LineChart, seriesLook, type LinePoint } from '../../kit/charts';
import { text as chartText } from '../../kit/charts/text';
import type { CaseFormat } from '../../kit/words';
import { ceilingOf } from './shades';

interface CurvesProps extends Pick<
  ComponentProps<typeof LineChart>,
  'title' | 'xLabel' | 'xTicks' | 'formatX'
> {
  curves: { label: string; points: LinePoint[] }[];
  note?: string;
  format: CaseFormat;
}

/** Water values against storage. */
export function Curves({ curves, note, format, ...chart }: CurvesProps) {
  const values = curves.flatMap(({ points }) => points.map(({ y }) => y));
  const ceiling = ceilingOf(values);
  const offScale = ceiling && chartText[format.language].offScale(format.compact(Math.max(...values)));
  return (
    <LineChart
      {...chart}
      unit={format.units.price}
      includeY={[0]}
      height={14}
      ceiling={ceiling}
      note={[note, offScale].filter(Boolean).join(' ')}
      series={curves.map((curve, index) => ({ ...seriesLook(index), marker: undefined, ...curve }))}
    />
  );
}
