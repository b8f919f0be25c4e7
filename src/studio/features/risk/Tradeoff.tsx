import { riskTradeoff, tailCost } from '../../kit/analysis/risk-tradeoff';
import type { RiskInput } from './store';
import type { Findings } from '../../state/task';
import type { StudiedCase } from '../../../engine/analysis';
import { isOptimal } from '../../state/outcome';
import { POLICIES, trainingError } from '../../../engine/study';
import { directionOf, sizeOf } from '../../kit/analysis/change';
import { ChangeTable } from '../../kit/analysis/ChangeTable';
import { FanGrid, REFERENCE_LOOK } from '../../kit/analysis/FanGrid';
import { Finding } from '../../kit/analysis/Finding';
import { PolicyPicker, usePolicy } from '../../kit/analysis/PolicyPicker';
import { text as sharedText } from '../../kit/analysis/text';
import { describeNoise, describeTraining, usedSlack } from '../../kit/analysis/trust';
import { LineChart, usePolicySeries } from '../../kit/charts';
import { Columns, Row, Stack, Term } from '../../kit/controls';
import { useCaseFormat, useText } from '../../kit/words';
import { text } from './text';

const TAIL_SHARES = [0.02, ...Array.from({ length: 20 }, (_, step) => (step + 1) / 20)];

export function Tradeoff({ input, parts }: Findings<RiskInput, StudiedCase>) {
  const t = useText(text);
  const { policies } = useText(sharedText);
  const format = useCaseFormat(input.case);
  const policy = usePolicy(POLICIES);
  const seriesOf = usePolicySeries();
  const results = parts.map(({ result }) => result);
  const [neutral, averse] = results.flatMap(({ simulations }) => simulations[policy] ?? []);
  const tradeoff = riskTradeoff(
    neutral,
    averse,
    input.risk.alpha,
    Math.max(...results.map((result) => trainingError(result, policy))),
  );
  const share = format.percent(input.risk.alpha);
  const [mean, tail] = [tradeoff.meanCost, tradeoff.tailCost].map(directionOf);
  const sources = [
    { ...REFERENCE_LOOK, label: t.neutral, case: input.case, simulation: neutral },
    { ...seriesOf(policy), dash: undefined, label: t.averse, case: input.case, simulation: averse },
  ];
  const noEffect = mean === 'zero' && tail === 'zero' && results.every(isOptimal);
  const price = t.mean(policies[policy])[mean](sizeOf(tradeoff.meanCost, format));
  const gain = t.tail(share)[tail](sizeOf(tradeoff.tailCost, format));
  const { before, after } = tradeoff.deficitProbability;
  const [from, to] = [before, after].map((probability) => format.percent(probability.mean));
  const trust = [
    noEffect && t.tryDearer,
    describeNoise(results, format),
    describeTraining(results, format),
    // The inconsistent policy is optimal for nothing, so caution can help even its mean.
    mean === 'negative' && policy !== 'inconsistent' && !isOptimal(results[0]) && t.undertrained,
    tail === 'positive' && (input.risk.lambda === 1 ? t.allWeight : t.nested),
  ];

  return (
    <>
      <Finding trust={trust} usedSlack={usedSlack(results)}>
        {noEffect ? t.noEffect : `${price} ${gain}`} {from !== to && t.deficits(from, to)}
      </Finding>
      <Columns min={24}>
        <Stack>
          <Row>
            <PolicyPicker offered={POLICIES} />
          </Row>
          <ChangeTable
            label={t.table}
            headings={[t.neutral, t.averse]}
            format={format}
            rows={[
              { name: 'mean', label: t.meanCost, difference: tradeoff.meanCost },
              {
                name: 'tail',
                label: <Term name="cvar">{t.tailCost(share)}</Term>,
                difference: tradeoff.tailCost,
              },
              {
                name: 'deficit',
                label: t.deficitProbability,
                difference: tradeoff.deficitProbability,
                write: format.percent,
                writeChange: (change) => `${format.number(100 * change, 1)} ${t.points}`,
              },
              {
                name: 'storage',
                label: [t.meanStorage, format.units.storage].filter(Boolean).join(', '),
                difference: tradeoff.meanStorage,
                write: format.number,
              },
            ]}
          />
        </Stack>
        {!noEffect && (
          <LineChart
            title={t.tailChart}
            unit={format.units.money}
            note={t.tailNote}
            xLabel={t.tailAxis}
            formatX={format.percent}
            formatY={format.amount}
            height={13}
            series={sources.map(({ case: _, simulation, ...series }) => ({
              ...series,
              points: TAIL_SHARES.map((x) => ({ x, y: tailCost(simulation, x) })),
            }))}
          />
        )}
      </Columns>
      <FanGrid theCase={input.case} sources={sources} />
    </>
  );
}
