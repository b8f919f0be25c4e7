import {
  figuresOfRound,
  POLICIES,
  type Round,
  type StudyResult,
  type TrainedName,
  type Training,
} from '../../../engine/study';
import { isRiskAverse, type Case } from '../../../engine/case';
import {
  ChartSubject,
  LineChart,
  type LineSeries,
  type Series,
  seriesLook,
  usePolicySeries,
} from '../../kit/charts';
import { glossary, useCaseFormat, useFormat, useText } from '../../kit/words';
import { DIFFERENCES } from '../../kit/analysis/simulated';
import { hasTellingCosts, TRAINED } from '../../kit/analysis/verdict';
import { text } from './text';

interface ChartProps {
  theCase: Case;
  result: StudyResult;
  baseline?: StudyResult;
}

/** In rem. Two rows of charts fit under the answer on a screen 900 px high. */
export const CHART_HEIGHT = 11.5;

export const BASELINE_LOOK = { color: 'var(--ink-faint)', thin: true };

/** Rounds double the cuts, so their axis is logarithmic. */
function useDoublingAxis(cuts: number[]) {
  const t = useText(text);
  const format = useFormat();
  return {
    xLabel: t.cuts,
    xTicks: [...new Set(cuts)].sort((a, b) => a - b).map(Math.log2),
    formatX: (x: number) => format.number(Math.round(2 ** x)),
  };
}

/** The first policies cost several times the last, and would flatten the bounds. */
function ceilingOf(series: LineSeries[]): number {
  const latest = series.flatMap(({ points }) => points.slice(-1));
  return 1.4 * Math.max(0, ...latest.map(({ y, halfWidth = 0 }) => y + halfWidth));
}

/** The first bounds barely move. An axis fitted to them would magnify that, and repeat one label. */
const floorsOf = (series: LineSeries[]) =>
  series.flatMap(({ points }) => points.slice(-1)).map(({ y }) => 0.98 * y);

/** A policy's bounds and whole-horizon costs. Those of rounds come from the residuals, which are far less noisy. */
function historyOf(
  { trainings, rounds = [] }: StudyResult,
  policy: TrainedName,
): Pick<Training, 'bounds' | 'costs'> {
  const { bounds = [], costs = [] } = trainings[policy] ?? {};
  const measured = rounds.flatMap(({ iterations: iteration, trainings: { [policy]: training } }) =>
    training ? { iteration, ...training } : [],
  );
  const byResiduals = measured.flatMap(({ iteration, lowerBound, distance }) =>
    distance ? { iteration, mean: lowerBound + distance.mean, halfWidth: distance.halfWidth } : [],
  );
  return {
    bounds,
    costs: byResiduals.length > 0 ? byResiduals : costs,
  };
}

export function BoundsChart({ theCase, result, baseline }: ChartProps) {
  const t = useText(text);
  const format = useCaseFormat(theCase);
  const seriesOf = usePolicySeries();

  const showsCosts = !result.riskAverse && hasTellingCosts(result);

  const series = TRAINED.flatMap((policy): LineSeries[] => {
    const { bounds, costs } = historyOf(result, policy);
    const { label, color, dash, marker } = seriesOf(policy);
    const bound = bounds.map(({ iteration, lowerBound }) => ({ x: iteration, y: lowerBound }));
    const cost = costs.map(({ iteration, mean, halfWidth }) => ({ x: iteration, y: mean, halfWidth }));
    return [
      { label: t.boundOf(label), color, dash, points: bound, markers: bound.length === 1 },
      // A risk-averse bound says nothing of the mean cost, and a first preview's cost would flatten it.
      {
        label: t.costOf(label),
        color,
        marker,
        thin: true,
        points: showsCosts ? cost : [],
        markers: true,
      },
    ].filter(({ points }) => points.length > 0);
  });

  const before = TRAINED.flatMap((policy): LineSeries[] => {
    const points = baseline?.trainings[policy]?.bounds.map(({ iteration, lowerBound }) => ({
      x: iteration,
      y: lowerBound,
    }));
    return points
      ? [{ ...BASELINE_LOOK, label: `${t.baseline}: ${seriesOf(policy).label}`, points, markers: false }]
      : [];
  });

  const color = 'var(--ink-soft)';
  const legend: Series[] = [
    ...TRAINED.filter((policy) => result.trainings[policy]).map(seriesOf),
    ...(showsCosts ? [{ label: t.simulatedCost, color, thin: true, marker: 'diamond' } as const] : []),
    ...(before.length > 0 ? [{ ...BASELINE_LOOK, label: t.baseline }] : []),
  ];

  return (
    <ChartSubject value={{ theCase }}>
      <LineChart
        legend={legend}
        title={t.bounds}
        term="bounds"
        unit={t.boundsUnit(format.units.money)}
        series={[...before, ...series]}
        xLabel={result.rounds ? t.cuts : t.iteration}
        formatY={(cost) => format.amount(cost, 4)}
        includeY={floorsOf(series)}
        ceiling={ceilingOf(series)}
        height={CHART_HEIGHT}
      />
    </ChartSubject>
  );
}

export function RoundsChart({ theCase, rounds }: { theCase: Case; rounds: Round[] }) {
  const t = useText(text);
  const terms = useText(glossary);
  const format = useCaseFormat(theCase);
  const series = DIFFERENCES.map((name, index) => ({
    ...seriesLook(index),
    label: terms[name].name,
    points: rounds.flatMap((round) => {
      const figure = figuresOfRound(round, isRiskAverse(theCase))[name];
      return figure ? { x: Math.log2(round.iterations), y: figure.mean, halfWidth: figure.halfWidth } : [];
    }),
  }));
  return (
    <ChartSubject value={{ theCase, policies: POLICIES }}>
      <LineChart
        title={t.byRound}
        term="round"
        unit={t.withIntervals(format.units.money)}
        series={series}
        {...useDoublingAxis(rounds.map(({ iterations }) => iterations))}
        formatY={format.amount}
        includeY={[0]}
        height={CHART_HEIGHT}
      />
    </ChartSubject>
  );
}
