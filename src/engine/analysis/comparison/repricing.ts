import { isSame } from '../../basics/is-same';
import type { Case } from '../../case/schema';
import { seriesAt } from '../../case/series';
import type { Breakdown, PolicyName, StudyResult } from '../../results/results';
import { withoutLabels } from '../../case/labels';
import { policiesOf } from './measures';

/** What new prices do to one plant's cost if it runs as before. */
export interface Repricing {
  cost: number;
  /** The size of the part that falls on output above its minimum, which alone is in doubt. */
  stake: number;
  /** The share of its range above that minimum that it uses. */
  use: number;
}

/** This runs at each step of a slider, so it reads the cases and builds no `System`. */
export function repricePlants({ plants }: Breakdown, from: Case, to: Case): Repricing[] {
  const { horizon } = from;
  const { stages, reportStages = stages, hoursPerStage = 1, discountRate = 0 } = horizon;
  return from.thermals.map(({ cost: price, min = 0, max }, plant) => {
    let [cost, stake, used, range] = [0, 0, 0, 0];
    for (let stage = 0; stage < reportStages; stage++) {
      const change = seriesAt(to.thermals[plant].cost, horizon, stage) - seriesAt(price, horizon, stage);
      const rise = (change * hoursPerStage) / (1 + discountRate) ** stage;
      const power = plants[plant].generation[stage];
      const least = seriesAt(min, horizon, stage);
      cost += rise * power;
      stake += Math.abs(rise * (power - least));
      used += power - least;
      range += seriesAt(max, horizon, stage) - least;
    }
    return { cost, stake, use: range > 0 ? used / range : 1 };
  });
}

/**
 * What new plant prices would add to each policy's cost if nothing were dispatched differently, with no solve.
 * The best response costs no more. Undefined if anything else was edited, or if the run has no breakdown.
 */
export function estimatePriceEdit(
  base: { case: Case; result: StudyResult },
  edited: Case,
): Partial<Record<PolicyName, number>> | undefined {
  const unpriced = (theCase: Case) =>
    withoutLabels({ ...theCase, thermals: theCase.thermals.map((plant) => ({ ...plant, cost: 0 })) });
  if (!isSame(unpriced(base.case), unpriced(edited))) return undefined;
  const estimates = policiesOf(base.result).flatMap((policy) => {
    const breakdown = base.result.simulations[policy]?.breakdown;
    if (!breakdown) return [];
    return [
      [policy, repricePlants(breakdown, base.case, edited).reduce((total, { cost }) => total + cost, 0)],
    ];
  });
  return estimates.length > 0 ? Object.fromEntries(estimates) : undefined;
}
