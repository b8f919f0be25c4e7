import { Notice } from '../../kit/controls';
import { glossary, useCaseFormat, useText } from '../../kit/words';
import { detailsText } from './details-text';
import { simulatedPolicies, type SimulatedProps } from '../../kit/analysis/simulated';

const MOST_LISTED = 6;

export function SlackWarnings({ theCase, simulations }: SimulatedProps) {
  const t = useText(detailsText);
  const terms = useText(glossary);
  const format = useCaseFormat(theCase);
  const warnings = simulatedPolicies(simulations).flatMap(({ policy, simulation }) =>
    simulation.warnings.map((warning) => ({ policy, ...warning })),
  );
  if (warnings.length === 0) return null;

  return (
    <Notice tone="warning" title={t.slackTitle}>
      <ul>
        {warnings
          .slice(0, MOST_LISTED)
          .map(({ policy, kind, place, firstStage, lastStage, largest, probability }, index) => {
            const water = kind === 'missingWater' ? format.storage(largest) : format.number(largest);
            const amount = kind === 'unservedLoad' || kind === 'surplusPower' ? format.power(largest) : water;
            const when = [...new Set([firstStage, lastStage])]
              .map((stage) => format.shortStage(stage - 1))
              .join(' – ');
            return (
              <li key={index}>
                {terms[policy].name}. {t.slacks[kind](place)}:{' '}
                {t.slackUse(amount, format.percent(probability, 2), when)}.
              </li>
            );
          })}
      </ul>
      {warnings.length > MOST_LISTED && t.more(format.number(warnings.length - MOST_LISTED))}
    </Notice>
  );
}
