import { expect, test } from 'vitest';
import { estimate, meansDiffer, pairedDifference, percentiles, sampleMean } from './statistics';

const sample = (...values) => [
  Float64Array.from(values),
  new Float64Array(values.length).fill(1 / values.length),
  false,
];

test("an interval uses Student's t", () => {
  // The standard error of 1…5 is √0.5, and the tables give 2.7764 for 4 degrees of freedom.
  expect(estimate(...sample(1, 2, 3, 4, 5))).toEqual({
    mean: expect.closeTo(3, 12),
    halfWidth: expect.closeTo(2.7764 * Math.SQRT1_2, 4),
  });
});

test('a paired difference ignores what the paths have in common', () => {
  const costs = (...values) => ({
    pathCosts: sample(...values)[0],
    pathWeights: sample(...values)[1],
    exact: false,
  });
  expect(pairedDifference(costs(12, 502, 9002, 2), costs(10, 500, 9000, 0))).toEqual({
    mean: 2,
    halfWidth: 0,
  });
});

test('the t-test tells two samples apart at the tabulated distance', () => {
  // Each standard error is √0.5, so t is the distance. With 8 degrees of freedom the 5% point is 2.306.
  const shifted = (by) => sampleMean(...sample(...[1, 2, 3, 4, 5].map((value) => value + by)));
  expect(meansDiffer(shifted(0), shifted(2.3), 0.05)).toBe(false);
  expect(meansDiffer(shifted(0), shifted(2.31), 0.05)).toBe(true);
});

test('percentiles follow the weights', () => {
  const levels = [0.05, 0.25, 0.5, 0.95];
  expect(
    percentiles(
      Float32Array.from({ length: 100 }, (_, index) => 100 - index),
      levels,
    ),
  ).toEqual([5, 25, 50, 95]);
  expect(percentiles(Float32Array.of(30, 10, 20), levels, Float64Array.of(0.6, 0.1, 0.3))).toEqual([
    10, 20, 30, 30,
  ]);
});
