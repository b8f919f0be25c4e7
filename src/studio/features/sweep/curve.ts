import { figuresOf, signOf, type Measure, type Estimate } from '../../../engine/study';
import type { CaseComparison } from '../../../engine/analysis';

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
  const [base, change] = [figuresOf(before.result)[measure], changes[measure]];
  return base && change && { mean: base.mean + change.mean, halfWidth: change.halfWidth };
}

/** Levels share a base, so their errors may well add up. */
export const changeBetween = (from: Estimate, to: Estimate): Estimate => ({
  mean: to.mean - from.mean,
  halfWidth: from.halfWidth + to.halfWidth,
});

/** Where a curve is highest or lowest, if that lies past both its ends by more than noise and rounding. */
export function findTurns(levels: Estimate[], scale: number) {
  const ends = [levels[0], levels[levels.length - 1]];
  const means = levels.map(({ mean }) => mean);
  const turns = [
    { kind: 'peak', index: means.indexOf(Math.max(...means)), sign: 'positive' },
    { kind: 'dip', index: means.indexOf(Math.min(...means)), sign: 'negative' },
  ] as const;
  return turns.filter(({ index, sign }) =>
    ends.every((end) => signOf(changeBetween(end, levels[index]), scale) === sign),
  );
}
