import { memo } from 'react';
import type { Case, StudyResult } from '../../../engine';
import { LineChart, type LineSeries, type Series, usePolicySeries } from '../../kit/charts';
import { glossary, useCaseFormat, useText } from '../../kit/words';
import { text } from './text';
import { TRAINED } from '../../kit/analysis/verdict';

/** The first policies cost several times the last, and would flatten the bounds. */
function ceilingOf(series: LineSeries[]): number {
  const latest = series.flatMap(({ points }) => points.slice(-1));
  return 1.4 * Math.max(0, ...latest.map(({ y, halfWidth = 0 }) => y + halfWidth));
}

export const BoundsChart = memo(function BoundsChart({
  theCase,
  result,
}: {
  theCase: Case;
  result: StudyResult;
}) {
  const t = useText(text);
  const terms = useText(glossary);
  const format = useCaseFormat(theCase);
  const seriesOf = usePolicySeries();

  const series = TRAINED.flatMap((policy): LineSeries[] => {
    const { bounds = [], costs = [] } = result.trainings[policy] ?? {};
    const { label, color, dash, marker } = seriesOf(policy);
    const bound = bounds.map(({ iteration, lowerBound }) => ({ x: iteration, y: lowerBound }));
    const cost = costs.map(({ iteration, mean, halfWidth }) => ({ x: iteration, y: mean, halfWidth }));
    return [
      { label: t.boundOf(label), color, dash, points: bound, markers: bound.length === 1 },
      // A risk-averse bound says nothing of the mean cost.
      {
        label: t.costOf(label),
        color,
        marker,
        thin: true,
        points: result.riskAverse ? [] : cost,
        markers: true,
      },
    ].filter(({ points }) => points.length > 0);
  });

  const color = 'var(--ink-soft)';
  const legend: Series[] = [
    ...TRAINED.filter((policy) => result.trainings[policy]).map(seriesOf),
    { label: terms.lowerBound.name, color },
    ...(result.riskAverse ? [] : [{ label: t.simulatedCost, color, thin: true, marker: 'diamond' } as const]),
  ];

  return (
    <LineChart
      legend={legend}
      title={t.bounds}
      term="bounds"
      unit={t.boundsUnit(format.units.money)}
      series={series}
      xLabel={t.iteration}
      formatY={(cost) => format.amount(cost, 4)}
      ceiling={ceilingOf(series)}
      height={11.5}
    />
  );
});
