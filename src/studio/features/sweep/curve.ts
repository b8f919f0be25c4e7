import type { CaseComparison, Estimate, Measure } from '../../../engine';
import { figureOf } from '../../kit/analysis/simulated';

/** One value's case, against the case as it stands. */
export interface SweepPoint extends CaseComparison {
  value: number;
}

export const inOrder = (points: SweepPoint[]) => points.toSorted((a, b) => a.value - b.value);

/**
 * The figure of the case as it stands plus the change, with the change's interval. The point's own run would
 * bend the curve with the luck of its training.
 */
export function levelAt({ before, changes }: SweepPoint, measure: Measure): Estimate | undefined {
  const [base, change] = [figureOf(before.result, measure), changes[measure]];
  return base && change && { mean: base.mean + change.mean, halfWidth: change.halfWidth };
}
