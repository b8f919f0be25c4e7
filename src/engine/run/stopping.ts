import type { StopReason, StudyResult } from '../results/results';
import { MAX_ITERATIONS, type RunSettings, type StabilityRule } from '../results/settings';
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

/** The iterations that a training will probably end with. The rule compares two evaluations, so its first check can't end it. */
export function expectedIterations({ iterations, stabilityRule: rule }: RunSettings, done: number): number {
  return Math.min(
    iterations,
    rule ? stabilityRule(rule).nextCheck(Math.max(done - 1, rule.firstIterations)) : Infinity,
  );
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

/**
 * The settings that take a finished run further, to twice its iterations. A run that is started with them gives
 * what this one gives when it goes on.
 */
export function furtherSettings(settings: RunSettings, { trainings }: StudyResult): RunSettings {
  const { gapTarget, stabilityRule, ...kept } = settings;
  const all = Object.values(trainings);
  const { timeLimit = Infinity } = settings;
  if (all.some(({ stopReason }) => stopReason === 'time')) return { ...settings, timeLimit: 2 * timeLimit };
  const iterations = Math.min(2 * Math.max(...all.map((training) => training.iterations)), MAX_ITERATIONS);
  return { ...kept, iterations };
}
