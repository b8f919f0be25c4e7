import { isSame } from '../../case/is-same';
import type { Case } from '../../case/schema';
import { plantOffers } from '../../model/markets';
import { System } from '../../model/system';
import type { Breakdown, PolicyName, StudyResult } from '../results';
import { withoutLabels } from './blend';
import { policiesOf } from './measures';

/** What new prices do to one plant's cost if it runs as before. */
export interface Repricing {
  cost: number;
  /** The size of the part that falls on output above its minimum, which alone is in doubt. */
  stake: number;
  /** The share of its range above that minimum that it uses. */
  use: number;
}

export function repricePlants({ plants }: Breakdown, from: Case, to: Case): Repricing[] {
  const [before, after] = [new System(from), new System(to)];
  const sums = plants.map(() => ({ cost: 0, stake: 0, used: 0, range: 0 }));
  for (let stage = 0; stage < before.reportStages; stage++) {
    const newOffers = plantOffers(after, stage);
    plantOffers(before, stage).forEach(({ price, min, max }, plant) => {
      const rise = before.discount ** stage * (newOffers[plant].price - price);
      const power = plants[plant].generation[stage];
      sums[plant].cost += rise * power;
      sums[plant].stake += Math.abs(rise * (power - min));
      sums[plant].used += power - min;
      sums[plant].range += max - min;
    });
  }
  return sums.map(({ cost, stake, used, range }) => ({ cost, stake, use: range > 0 ? used / range : 1 }));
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
