import type { StopReason } from '../results/results';
import type { RunSettings, StabilityRule } from '../results/settings';
import { meansDiffer, type SampleMean } from '../results/statistics';

/** The policy as it stood at one check. */
export interface Evaluation {
  lowerBound: number;
  /** Over the whole horizon, on fresh paths. */
  cost: SampleMean;
}

/** A rule that simulates the policy now and then. None stops on a flat lower bound alone. */
export interface StoppingRule {
  reason: StopReason;
  paths: number;
  /** The first iteration after this one at which to evaluate. */
  nextCheck(iteration: number): number;
  isMet(latest: Evaluation, previous?: Evaluation): boolean;
}

function stabilityRule(rule: StabilityRule): StoppingRule {
  const { firstIterations: first, stepIterations: step } = rule;
  return {
    reason: 'stable',
    paths: rule.paths,
    nextCheck: (iteration) => first + Math.max(0, Math.floor((iteration - first) / step) + 1) * step,
    isMet: (latest, previous) =>
      previous !== undefined &&
      latest.lowerBound - previous.lowerBound <= rule.boundRise * Math.abs(previous.lowerBound) &&
      !meansDiffer(latest.cost, previous.cost, rule.significance),
  };
}

/** The rule compares two evaluations, so its first check can't end the training. */
export function earliestStableEnd(rule: StabilityRule, iteration: number): number {
  return stabilityRule(rule).nextCheck(Math.max(iteration - 1, rule.firstIterations));
}

const GAP_CHECKS = { first: 25, growth: 1.3, paths: 2000 };

/** Uses the top of the cost's interval, so that one lucky sample among many checks doesn't stop the run. */
function gapRule(target: number): StoppingRule {
  return {
    reason: 'gap',
    paths: GAP_CHECKS.paths,
    nextCheck(iteration) {
      let check = GAP_CHECKS.first;
      while (check <= iteration) check = Math.ceil(check * GAP_CHECKS.growth);
      return check;
    },
    isMet: ({ lowerBound, cost }) => cost.mean + cost.halfWidth - lowerBound <= target * cost.mean,
  };
}

export function stoppingRules(settings: RunSettings, riskAverse: boolean): StoppingRule[] {
  const rules = settings.stabilityRule ? [stabilityRule(settings.stabilityRule)] : [];
  // A risk-averse bound is not a bound on the mean cost.
  if (settings.gapTarget !== undefined && !riskAverse) rules.push(gapRule(settings.gapTarget));
  return rules;
}
