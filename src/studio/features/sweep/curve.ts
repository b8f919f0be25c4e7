import type { CaseComparison, Estimate, Measure, PolicyName, StudyResult } from '../../../engine';

/** One value's case, against the case as it stands. */
export interface SweepPoint extends CaseComparison {
  value: number;
}

export const inOrder = (points: SweepPoint[]) => points.toSorted((a, b) => a.value - b.value);

export function figureOf({ simulations, differences }: StudyResult, measure: Measure): Estimate | undefined {
  const others: Partial<Record<Measure, Estimate>> = differences ?? {};
  return simulations[measure as PolicyName]?.cost ?? others[measure];
}

/**
 * The figure of the case as it stands plus the change, with the change's interval. The point's own run would
 * bend the curve with the luck of its training.
 */
export function levelAt({ before, changes }: SweepPoint, measure: Measure): Estimate | undefined {
  const [base, change] = [figureOf(before.result, measure), changes[measure]];
  return base && change && { mean: base.mean + change.mean, halfWidth: change.halfWidth };
}
