import { unservedDemand, type Simulation, type SlackWarning } from '../engine/study';
import type { Case } from '../engine/case';

const NAMES = {
  unservedLoad: 'Unserved load at bus',
  surplusPower: 'Surplus power at bus',
  missingWater: 'Missing water at hydro',
  missingOutflow: 'Outflow below the minimum at hydro',
};

/** What a reader of one policy's result must be told. */
export function warningSentences(theCase: Case, simulation?: Simulation): string[] {
  if (!simulation) return [];
  return [
    ...unservedDemand(theCase, simulation).map(
      ({ bus, share }) =>
        `${Math.round(100 * share)}% of the demand at bus ${bus} goes unserved. Check that demand and capacities are in the same units.`,
    ),
    ...simulation.warnings.map((slack) => slackSentence(theCase, slack)),
  ];
}

function slackSentence(
  { units }: Case,
  { kind, place, firstStage, lastStage, largest, probability }: SlackWarning,
) {
  const unit = {
    unservedLoad: units?.power,
    surplusPower: units?.power,
    missingWater: units?.storage,
    missingOutflow: '',
  }[kind];
  const amount = [Number(largest.toPrecision(4)), unit].filter(Boolean).join(' ');
  const stages = firstStage === lastStage ? `stage ${firstStage}` : `stages ${firstStage} to ${lastStage}`;
  const share = Number((100 * probability).toPrecision(3));
  return `${NAMES[kind]} ${place}: up to ${amount} in ${stages}, on ${share}% of the paths. The cost includes its penalty.`;
}
