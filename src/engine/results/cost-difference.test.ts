import { describe, expect, it } from 'vitest';
import { costDifference } from './cost-difference';

function sample(costs, weights = undefined) {
  const pathWeights = Float64Array.from(weights ?? costs.map(() => 1 / costs.length));
  return { pathCosts: Float64Array.from(costs), pathWeights, exact: weights !== undefined };
}

describe('a cost difference', () => {
  // The intervals use the tabulated t values 4.303 (2 degrees of freedom) and 2.776 (4).
  it('is paired over the paths that two samples of one seed share', () => {
    const difference = costDifference(sample([10, 50, 90, 1000]), sample([11, 52, 93]), true);
    expect(difference).toMatchObject({ basis: 'paired', paths: 3, before: { mean: expect.closeTo(50) } });
    expect(difference.change.mean).toBeCloseTo(2);
    expect(difference.change.halfWidth).toBeCloseTo(4.303 / Math.sqrt(3), 3);
  });

  it('has Welch’s interval when the seeds differ', () => {
    const { basis, change } = costDifference(sample([10, 20, 30]), sample([15, 25, 35]), false);
    expect(basis).toBe('unpaired');
    expect(change.mean).toBeCloseTo(5);
    expect(change.halfWidth).toBeCloseTo(2.776 * Math.sqrt(200 / 3), 1);
  });

  it('has only the sample’s error against a whole tree, and none between two', () => {
    const tree = sample([0, 100], [0.9, 0.1]);
    const mixed = costDifference(tree, sample([11, 12, 13]), true);
    expect(mixed.basis).toBe('unpaired');
    expect(mixed.change).toEqual({
      mean: expect.closeTo(2),
      halfWidth: expect.closeTo(4.303 / Math.sqrt(3), 3),
    });
    expect(costDifference(tree, sample([40], [1]), false)).toMatchObject({
      basis: 'exact',
      change: { mean: 30, halfWidth: 0 },
    });
  });
});
