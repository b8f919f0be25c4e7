import type { Case } from '../case/schema';
import type { SlackWarning } from '../study/results';

const NAMES = {
  unservedLoad: 'Unserved load at bus',
  surplusPower: 'Surplus power at bus',
  missingWater: 'Missing water at hydro',
};

export function slackSentence(
  { units }: Case,
  { kind, place, firstStage, lastStage, largest, probability }: SlackWarning,
) {
  const unit = kind === 'missingWater' ? units?.storage : units?.power;
  const amount = [Number(largest.toPrecision(4)), unit].filter(Boolean).join(' ');
  const stages = firstStage === lastStage ? `stage ${firstStage}` : `stages ${firstStage} to ${lastStage}`;
  const share = Number((100 * probability).toPrecision(3));
  return `${NAMES[kind]} ${place}: up to ${amount} in ${stages}, on ${share}% of the paths. The cost includes its penalty.`;
}
