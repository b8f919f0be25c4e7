import { describe, expect, it } from 'vitest';
import { study } from '../../../../test/support/engine';
import { BUNDLED_CASES } from '../../case/bundled';
import { PRESETS } from '../settings';
import { compareRuns } from './compare';
import { costDifference } from './difference';

const { example } = BUNDLED_CASES;

function sample(costs, weights = undefined) {
  const pathWeights = Float64Array.from(weights ?? costs.map(() => 1 / costs.length));
  return { pathCosts: Float64Array.from(costs), pathWeights, exact: weights !== undefined };
}

async function studied(theCase, changes = {}) {
  const settings = { ...PRESETS.quick, ...changes };
  return { case: theCase, settings, result: await study(theCase, settings) };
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

describe('a comparison of runs', () => {
  it('finds that doubling every price adds each exact cost once more', async () => {
    const dearer = {
      ...example,
      thermals: example.thermals.map((plant) => ({ ...plant, cost: 2 * plant.cost })),
    };
    const rows = compareRuns(await studied(example), await studied(dearer));
    const totals = {
      planning: 34400,
      inconsistent: 43600,
      consistent: 41000,
      gap: 9200,
      benefit: 2600,
      evosai: 6600,
    };
    expect(rows.map(({ measure, change }) => [measure, change.mean])).toEqual(
      Object.entries(totals).map(([measure, total]) => [measure, expect.closeTo(total / 27, 4)]),
    );
  });

  it('finds no change when a run merely has more paths', async () => {
    // With no storage, a path's cost depends on its inflows alone.
    const hydros = [{ ...example.hydros[0], maxStorage: 0, initialStorage: 0 }];
    const large = { ...example, hydros, horizon: { stages: 12 } };
    const run = (paths, seed) => studied(large, { iterations: 2, paths, seed });
    const baseline = await run(20, 1);
    expect(compareRuns(baseline, await run(50, 1))[0].change).toEqual({
      mean: expect.closeTo(0),
      halfWidth: expect.closeTo(0),
    });
    expect(compareRuns(baseline, await run(50, 2))[0].change.halfWidth).toBeGreaterThan(100);
  });

  it('refuses costs that cover different stages', async () => {
    expect(
      compareRuns(await studied(example), await studied({ ...example, horizon: { stages: 2 } })),
    ).toEqual([]);
  });
});
