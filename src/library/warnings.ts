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
  theCase: Case,
  { kind, place, firstStage, lastStage, largest, probability, stages = 0, isMinor }: SlackWarning,
) {
  const { units } = theCase;
  const unit = {
    unservedLoad: units?.power,
    surplusPower: units?.power,
    missingWater: units?.storage,
    missingOutflow: '',
  }[kind];
  const rounded = (value: number, digits: number) => Number(value.toPrecision(digits));
  const amount = [rounded(largest, 4), unit].filter(Boolean).join(' ');
  const span = firstStage === lastStage ? `stage ${firstStage}` : `stages ${firstStage} to ${lastStage}`;
  const count = rounded(stages / probability, 2);
  const often =
    firstStage === lastStage ? '' : `, in ${count} ${count === 1 ? 'stage' : 'stages'} of each on average`;
  const use = `${NAMES[kind]} ${place}: up to ${amount} in ${span}, on ${rounded(100 * probability, 3)}% of the paths${often}.`;
  return `${use} ${isMinor ? 'That is too little to matter. ' : ''}The cost includes its penalty, and the prices don't.`;
}
