import { unservedDemand, type Case, type PolicyName, type Scope, type StudyResult } from '../engine';
import { warningSentences } from './warnings';

/** The `--json` output. It is a public contract: add to it, but never rename or remove. */
export function jsonReport(scope: Scope, theCase: Case, result: StudyResult) {
  const { trainings, differences, riskAverse, solves } = result;
  const policy = (name: PolicyName) => policyReport(theCase, result, name);
  if (scope === 'solve')
    return { ...policy(trainings.planning ? 'planning' : 'consistent'), riskAverse, solves };
  return {
    planning: policy('planning'),
    inconsistent: policy('inconsistent'),
    consistent: policy('consistent'),
    gap: differences?.gap ?? null,
    benefit: differences?.benefit ?? null,
    evosai: differences?.evosai ?? null,
    riskAverse,
    solves,
  };
}

function policyReport(theCase: Case, { trainings, simulations }: StudyResult, name: PolicyName) {
  const training = trainings[name === 'inconsistent' ? 'planning' : name];
  const simulation = simulations[name];
  return {
    method: training?.method,
    lowerBound: name === 'inconsistent' ? undefined : training?.lowerBound,
    iterations: training?.iterations,
    stopReason: training?.stopReason,
    paths: simulation?.pathCosts.length ?? 0,
    cost: simulation?.cost ?? null,
    fullCost: simulation?.fullCost ?? null,
    deficitProbability: simulation?.deficitProbability ?? null,
    warnings: warningSentences(theCase, simulation),
    slacks: simulation?.warnings ?? [],
    unserved: simulation ? unservedDemand(theCase, simulation) : [],
  };
}
