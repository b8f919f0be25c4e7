import { expect, test } from 'vitest';
import { changesByDifference } from './by-difference';

/** A run with no sampling noise, whose bounds are so far apart. */
function run(cost, distance) {
  const simulation = {
    cost: { mean: cost, halfWidth: 0 },
    fullCost: { mean: cost, halfWidth: 0 },
    pathCosts: Float64Array.of(cost, cost),
    pathWeights: Float64Array.of(0.5, 0.5),
  };
  const training = { lowerBound: cost - distance, stopReason: 'iterations' };
  return { simulations: { consistent: simulation }, trainings: { consistent: training } };
}

const changeOver = (before, after) => changesByDifference(Array(3).fill([before, after])).consistent;

test('seeds that agree do not make real a saving that may be only the base’s unfinished training', () => {
  expect(changeOver(run(1000, 300), run(950, 0))).toMatchObject({
    mean: expect.closeTo(-50, 9),
    isReal: false,
  });
  expect(changeOver(run(1000, 300), run(950, 300))).toMatchObject({
    mean: expect.closeTo(-50, 9),
    isReal: true,
  });
});
