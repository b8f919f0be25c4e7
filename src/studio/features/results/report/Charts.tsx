import type { PolicyName } from '../../../../engine/study';
import { fansByPlace } from '../../../kit/analysis/quantities';
import { simulatedPolicies } from '../../../kit/analysis/simulated';
import { isSettled, hasTellingCosts } from '../../../kit/analysis/verdict';
import { ChartSubject, FanChart, usePolicySeries } from '../../../kit/charts';
import { Section } from '../../../kit/controls';
import { glossary, names, useCaseFormat, useText } from '../../../kit/words';
import type { Outcome } from '../../../state/outcome';
import { partsOf } from '../breakdown/parts';
import { text as breakdownText } from '../breakdown/text';
import { text as resultsText } from '../text';
import { BoundsChart, RoundsChart } from '../TrainingChart';
import { AskedChances } from './AskedChances';
import { Captioned } from './Captioned';
import { text } from './text';

const FANS = ['storage', 'spotPrice', 'firstStageThermal'] as const;

export function Charts({
  outcome: { case: theCase, result },
  policy,
}: {
  outcome: Outcome;
  policy?: PolicyName;
}) {
  const t = useText(text);
  const terms = useText(glossary);
  const { quantities } = useText(names);
  const { operation } = useText(resultsText);
  const { title } = useText(breakdownText);
  const format = useCaseFormat(theCase);
  const seriesOf = usePolicySeries();
  const simulated = hasTellingCosts(result) ? simulatedPolicies(result.simulations) : [];
  const chosen = simulated.find((one) => one.policy === policy);
  const breakdown = chosen?.simulation.breakdown;
  const detail = chosen && breakdown && { theCase, ...chosen, breakdown };
  const rounds = result.rounds?.filter(({ differences }) => differences) ?? [];
  // Three fans on one plot are a blur on paper, so the other policies give only their means.
  const fans = FANS.flatMap((quantity) => {
    const { unit, fans } = fansByPlace(
      quantity,
      simulated.map(({ simulation }) => simulation),
      format,
    );
    const all = simulated.map((one, at) => ({ ...one, fan: fans[at][theCase.buses.length] }));
    if (!chosen || !all.some(({ fan }) => fan.mean.some(Boolean))) return [];
    return {
      quantity,
      unit,
      series: all
        .filter((one) => one.policy === policy)
        .map((one) => ({ ...seriesOf(one.policy), fan: one.fan })),
      lines: all
        .filter((one) => one.policy !== policy)
        .map((one) => ({ ...seriesOf(one.policy), values: one.fan.mean })),
    };
  });
  const isExact = chosen?.simulation.exact && isSettled(result);

  return (
    <ChartSubject value={{ theCase, policies: simulated.map((one) => one.policy) }}>
      {fans.length > 0 && (
        <Section title={operation}>
          {fans.map(({ quantity, unit, series, lines }) => (
            <Captioned key={quantity} caption={`${t.captions[quantity]} ${t.bandsOf(series[0].label)}`}>
              <FanChart
                title={quantities[quantity]}
                unit={unit}
                format={format}
                series={series}
                lines={lines}
                height={11}
              />
            </Captioned>
          ))}
        </Section>
      )}
      {chosen && result.quality !== 'preview' && (
        <AskedChances
          theCase={theCase}
          simulation={chosen.simulation}
          caption={`${t.captions.chance} ${t.under(terms[chosen.policy].name)}`}
        />
      )}
      {detail && (
        <ChartSubject value={{ theCase, policies: [detail.policy] }}>
          <Section title={title}>
            {partsOf(detail).map(({ name, Part }) => (
              <Captioned key={name} caption={`${t.captions[name]} ${t.under(terms[detail.policy].name)}`}>
                <Part {...detail} />
              </Captioned>
            ))}
          </Section>
        </ChartSubject>
      )}
      {!isExact && (
        <Section title={t.training}>
          <Captioned caption={result.riskAverse ? t.captions.riskBounds : t.captions.bounds}>
            <BoundsChart theCase={theCase} result={result} />
          </Captioned>
          {rounds.length > 1 && (
            <Captioned caption={t.captions.rounds}>
              <RoundsChart theCase={theCase} rounds={rounds} />
            </Captioned>
          )}
        </Section>
      )}
    </ChartSubject>
  );
}
