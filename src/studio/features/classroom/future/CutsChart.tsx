import type { ReactNode } from 'react';
import { combine, lineAt, peakOf, spanOf, valueAt } from '../solving/future/curve';
import type { Slice } from '../solving/future/slice';
import { snap } from '../solving/numbers';
import { ChartFrame } from '../../../kit/charts/ChartFrame';
import { Dot, Polyline, Segment, Shape } from '../../../kit/charts/marks';
import { glossary, useCaseFormat, useText } from '../../../kit/words';
import { Sketch } from '../Sketch';
import { useRiskLabel } from '../use-risk-label';
import shared from '../Classroom.module.css';
import { LOOKS } from './looks';
import { text } from './text';
import { useStorageAxis } from './use-storage-axis';

interface CutsChartProps {
  slice: Slice;
  height: number;
  /** More marks, on top. */
  children?: ReactNode;
}

/** The cuts under the exact future cost. What they have yet to learn is shaded. */
export function CutsChart({
  slice: { theCase, hydro, exact, known, cuts, trials },
  height,
  children,
}: CutsChartProps) {
  const t = useText(text);
  const title = useRiskLabel(theCase)(useText(glossary).futureCost.name);
  const format = useCaseFormat(theCase);
  const xLabel = useStorageAxis(theCase, hydro);
  const span = spanOf(exact);
  const legend = [
    { ...LOOKS.exact, label: t.exact },
    { ...LOOKS.known, label: t.known },
    { ...LOOKS.trial, label: t.trials },
  ];
  const table = () => ({
    columns: [xLabel, t.exact, t.known],
    rows: combine(exact, known, Math.max).map(({ x, y }) =>
      [x, y, valueAt(known, x)].map((value) => format.number(snap(value))),
    ),
  });
  return (
    <ChartFrame title={title} unit={format.units.money} legend={legend} table={table}>
      <Sketch label={title} xLabel={xLabel} xRange={span} yRange={[0, peakOf(exact)]} height={height}>
        <Shape points={[...exact, ...known.toReversed()]} look={LOOKS.known} fill={0.1} />
        {cuts.map((cut, index) => {
          const [from, to] = span.map((x) => ({ x, y: lineAt(cut, x) }));
          return <Segment key={index} look={LOOKS.cut} from={from} to={to} className={shared.appear} />;
        })}
        <Polyline look={LOOKS.known} points={known} />
        <Polyline look={LOOKS.exact} points={exact} />
        {trials.map(({ x, onSlice }, index) => (
          <Dot
            key={index}
            at={{ x, y: valueAt(known, x) }}
            color={LOOKS.trial.color}
            hollow={!onSlice}
            large={index === trials.length - 1}
          />
        ))}
        {children}
      </Sketch>
    </ChartFrame>
  );
}
