import { expect, test } from 'vitest';
import { criticalT } from './student-t';

test.each([
  // One and two degrees of freedom have closed forms. The rest are SciPy's.
  [0.05, 1, Math.tan(0.475 * Math.PI)],
  [0.001, 2, 0.999 * Math.sqrt(2 / (1 - 0.999 ** 2))],
  [0.05, 4, 2.7764451051977943],
  [0.01, 7.5, 3.4214226881240446],
  [0.05, 2999, 1.9607553192053155],
])('the critical t at %f with %f degrees of freedom', (significance, freedom, expected) => {
  expect(criticalT(significance, freedom)).toBeCloseTo(expected, 9);
});

test('a sample of one has no critical t', () => {
  expect(criticalT(0.05, 0)).toBeNaN();
});
