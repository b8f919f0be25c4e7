import { signOf, POLICIES, type Simulation, type Measure } from '../../../engine/study';
import { describeChange, diffCases, scalingKey } from '../../../editing';
import { riskOf } from '../../kit/analysis/risk-setting';
import { overallMean, tailCost } from '../../kit/analysis/risk-tradeoff';
import { changeBetween, findTurns, inOrder, levelAt, type SweepPoint } from './curve';
import { presentValue, sweptKey, type SweptInput } from './sweep-points';
import type { SweepInput } from './store';
import { useCaseStore } from '../../state/case';
import type { Findings } from '../../state/task';
import { Finding } from '../../kit/analysis/Finding';
import { describeNoise, describeTraining, usedSlack } from '../../kit/analysis/trust';
import { LineChart, seriesLook, usePolicySeries } from '../../kit/charts';
import { Columns, Disclosure } from '../../kit/controls';
import { type CaseFormat, glossary, useCaseFormat, useText } from '../../kit/words';
import { nameInput, writeValue } from './describe';
import { text } from './text';

/** The two ends found so far, against each other, and any peak or dip between them. */
function describeEnds(swept: SweptInput, points: SweepPoint[], format: CaseFormat): string {
  const t = text[format.language];
  const name = nameInput(swept, format.language);
  const ends = [points[0], points[points.length - 1]];
  const [from, to] = ends.map(({ value }) => writeValue(swept, value, format));
  const levels = (measure: Measure) => ends.flatMap((point) => levelAt(point, measure) ?? []);
  const [{ mean: cost }] = levels('consistent');
  if (points.length === 1) return t.onePoint(name, from, format.money(cost));
  function say(sentences: typeof t.cost, measure: Measure) {
    const [first, last] = levels(measure);
    const change = changeBetween(first, last);
    const [start, end] = [first, last].map(({ mean }) => format.money(mean));
    // Sampled levels are far less sure than the change between them.
    const move =
      change.halfWidth > 0
        ? t.by(format.estimate({ ...change, mean: Math.abs(change.mean) }))
        : t.fromTo(start, end);
    const curve = points.flatMap((point) => levelAt(point, measure) ?? []);
    const turns = findTurns(curve, cost).map(({ kind, index }) => {
      const level = change.halfWidth > 0 ? undefined : format.money(curve[index].mean);
      return t.turn[kind](writeValue(swept, points[index].value, format), level);
    });
    const overall = sentences(move, start)[signOf(change, cost)];
    return turns.length > 0 ? `${overall} ${t.between(turns)}` : overall;
  }
  return [t.range(name, from, to), say(t.cost, 'consistent'), say(t.gap, 'gap')].join(' ');
}

export function Curves(findings: Findings<SweepInput, SweepPoint>) {
  const { case: theCase, swept, values } = findings.input;
  const t = useText(text);
  const terms = useText(glossary);
  const format = useCaseFormat(theCase);
  const seriesOf = usePolicySeries();
  const points = inOrder(findings.parts);
  const results = points.map(({ after }) => after.result);
  const isSampled = points.some(({ changes }) => changes.consistent?.halfWidth);

  const curveOf = (measure: Measure) =>
    points.flatMap((point) => {
      const level = levelAt(point, measure);
      return level ? { x: point.value, y: level.mean, halfWidth: level.halfWidth } : [];
    });
  const byPolicy = (read: (simulation: Simulation) => number) =>
    POLICIES.map((policy) => ({
      ...seriesOf(policy),
      points: points.flatMap(({ value, after }) => {
        const simulation = after.result.simulations[policy];
        return simulation ? { x: value, y: read(simulation) } : [];
      }),
    }));
  const present = presentValue(theCase, swept);
  const isInRange = present >= values[0] && present <= values[values.length - 1];
  const axis = {
    xLabel: nameInput(swept, format.language),
    xTicks: values,
    formatX: (value: number) => writeValue(swept, value, format),
    marks: isInRange ? [{ x: present, label: t.present }] : [],
    height: 14,
  };
  const inMoney = { ...axis, unit: format.units.money, formatY: format.amount };
  const original = useCaseStore((store) => store.original);
  const slid = diffCases(original, theCase).find(
    (change) => change.kind === 'scaled' && scalingKey(change.scaling) === sweptKey(swept),
  );
  const { alpha } = riskOf(theCase);

  return (
    <>
      <Finding
        usedSlack={usedSlack(results)}
        trust={[
          slid && t.onTopOf(describeChange(slid)[format.language]),
          describeNoise(results, format),
          describeTraining(results, format),
          swept.of === 'storage' && t.clamped,
        ]}
      >
        {describeEnds(swept, points, format)}
      </Finding>
      <Columns min={24}>
        <LineChart
          {...inMoney}
          title={t.costChart}
          note={isSampled && t.bandNote}
          series={POLICIES.map((policy) => ({ ...seriesOf(policy), points: curveOf(policy) }))}
        />
        <LineChart
          {...inMoney}
          title={t.gapChart}
          includeY={[0]}
          series={(['gap', 'benefit'] as const).map((name, index) => ({
            ...seriesLook(index),
            label: terms[name].name,
            points: curveOf(name),
          }))}
        />
      </Columns>
      <Disclosure summary={t.finer}>
        <Columns min={24}>
          <LineChart
            {...axis}
            title={t.priceChart}
            unit={format.units.price}
            note={t.priceNote}
            series={byPolicy((simulation) => overallMean(simulation, 'spotPrice'))}
          />
          <LineChart
            {...inMoney}
            title={t.tailChart(format.percent(alpha))}
            series={byPolicy((simulation) => tailCost(simulation, alpha))}
          />
        </Columns>
      </Disclosure>
    </>
  );
}
