import type { Case } from '../../case/schema';
import type { StudyResult } from '../../study/results';
import { LineChart, type LineSeries, usePolicySeries } from '../charts';
import { useCaseFormat, useText } from '../i18n';
import { text } from './text';
import { TRAINED } from './verdict';

export function BoundsChart({ theCase, result }: { theCase: Case; result: StudyResult }) {
  const t = useText(text);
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

  return (
    <LineChart
      title={t.bounds}
      unit={t.boundsUnit(format.units.money)}
      series={series}
      xLabel={t.iteration}
      formatY={(cost) => format.amount(cost, 4)}
      height={11}
    />
  );
}
