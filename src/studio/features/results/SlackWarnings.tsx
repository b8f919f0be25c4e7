import { Notice } from '../../kit/controls';
import { glossary, useCaseFormat, useText } from '../../kit/words';
import { detailsText } from './details-text';
import { simulatedPolicies, type SimulatedProps } from '../../kit/analysis/simulated';

const MOST_LISTED = 6;

/** The uses of last-resort slacks that matter, as an alarm; or the `minor` ones, as a note. */
export function SlackWarnings({ theCase, simulations, minor = false }: SimulatedProps & { minor?: boolean }) {
  const t = useText(detailsText);
  const terms = useText(glossary);
  const format = useCaseFormat(theCase);
  const all = simulatedPolicies(simulations).flatMap(({ policy, simulation }) =>
    simulation.warnings.map((warning) => ({ policy, ...warning })),
  );
  const warnings = all.filter(({ isMinor = false }) => isMinor === minor);
  if (warnings.length === 0) return null;

  return (
    <Notice tone={minor ? undefined : 'warning'} title={minor ? t.minorSlackTitle : t.slackTitle}>
      <ul>
        {warnings
          .slice(0, MOST_LISTED)
          .map(({ policy, kind, place, firstStage, lastStage, largest, probability, stages }, index) => {
            const water = kind === 'missingWater' ? format.storage(largest) : format.number(largest);
            const amount = kind === 'unservedLoad' || kind === 'surplusPower' ? format.power(largest) : water;
            const when = [...new Set([firstStage, lastStage])]
              .map((stage) => format.shortStage(stage - 1))
              .join(' – ');
            return (
              <li key={index}>
                {terms[policy].name}. {t.slacks[kind](place)}:{' '}
                {t.slackUse(amount, format.percent(probability, 2), when)}
                {stages !== undefined &&
                  firstStage < lastStage &&
                  t.slackStages(format.stages(Number((stages / probability).toPrecision(2))))}
                .
              </li>
            );
          })}
      </ul>
      {warnings.length > MOST_LISTED && t.more(format.number(warnings.length - MOST_LISTED))}
    </Notice>
  );
}
