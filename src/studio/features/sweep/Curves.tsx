import { compareRuns, POLICIES, type Estimate, type Simulation, type StudyResult } from '../../../engine';
import { riskOf } from '../../kit/analysis/risk-setting';
import { overallMean, tailCost } from '../../kit/analysis/risk-tradeoff';
import { presentValue } from './sweep-points';
import type { SweepInput } from './store';
import type { Findings } from '../../state/task';
import type { Outcome } from '../../state/outcome';
import { directionOf } from '../../kit/analysis/change';
import { Finding } from '../../kit/analysis/Finding';
import { describeNoise, usedSlack } from '../../kit/analysis/trust';
import { LineChart, seriesLook, usePolicySeries } from '../../kit/charts';
import { Columns } from '../../kit/controls';
import { type CaseFormat, glossary, useCaseFormat, useText } from '../../kit/words';
import { nameInput, writeValue } from './describe';
import { text } from './text';

type SweepFindings = Findings<SweepInput, Outcome>;

/** The two ends found so far, against each other. */
function describeEnds({ input: { swept, values }, parts }: SweepFindings, format: CaseFormat): string {
  const t = text[format.language];
  const name = nameInput(swept, format.language);
  const last = parts.length - 1;
  const [from, to] = [values[0], values[last]].map((value) => writeValue(swept, value, format));
  const comparison = compareRuns(parts[0], parts[last]);
  const [cost, gap] = ['consistent', 'gap'].flatMap((wanted) =>
    comparison.filter(({ measure }) => measure === wanted),
  );
  if (last === 0) return t.onePoint(name, from, format.estimate(cost.after));
  const say = (sentences: typeof t.cost, row: typeof cost) =>
    sentences(format.money(row.before.mean), format.money(row.after.mean))[directionOf(row)];
  return [t.range(name, from, to), say(t.cost, cost), say(t.gap, gap)].join(' ');
}

export function Curves(findings: SweepFindings) {
  const { case: theCase, swept, values } = findings.input;
  const t = useText(text);
  const terms = useText(glossary);
  const format = useCaseFormat(theCase);
  const seriesOf = usePolicySeries();
  const results = findings.parts.map(({ result }) => result);

  const pointsOf = (read: (result: StudyResult) => Estimate | number | undefined) =>
    results.flatMap((result, index) => {
      const figure = read(result);
      if (figure === undefined) return [];
      const x = values[index];
      return typeof figure === 'number'
        ? { x, y: figure }
        : { x, y: figure.mean, halfWidth: figure.halfWidth };
    });
  const byPolicy = (read: (simulation: Simulation) => Estimate | number) =>
    POLICIES.map((policy) => ({
      ...seriesOf(policy),
      points: pointsOf(({ simulations }) => simulations[policy] && read(simulations[policy])),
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
  const { alpha } = riskOf(theCase);

  return (
    <>
      <Finding
        restsOn={results}
        usedSlack={usedSlack(results)}
        trust={[describeNoise(results, format), swept.of === 'storage' && t.clamped]}
      >
        {describeEnds(findings, format)}
      </Finding>
      <Columns min={24}>
        <LineChart {...inMoney} title={t.costChart} series={byPolicy(({ cost }) => cost)} />
        <LineChart
          {...inMoney}
          title={t.gapChart}
          includeY={[0]}
          series={(['gap', 'benefit'] as const).map((name, index) => ({
            ...seriesLook(index),
            label: terms[name].name,
            points: pointsOf(({ differences }) => differences?.[name]),
          }))}
        />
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
    </>
  );
}
