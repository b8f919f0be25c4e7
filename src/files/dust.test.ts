import { expect, it } from 'vitest';
import { withoutDust } from './dust';

const column = (heading, values) =>
  withoutDust([[heading], ...values.map((value) => [value])])
    .slice(1)
    .flat();

it('rounds dust away, relative to the scale of its column', () => {
  expect(column('meanFlow', [49.999999999992, 7.9e-12, -3e-13, null])).toEqual([50, 0, 0, null]);
  expect(column('meanFlow', [4e-11, 7.9e-12, 1e-25])).toEqual([4e-11, 7.9e-12, 0]);
  expect(column('value', [1.25e13, 0.004])).toEqual([1.25e13, 0.004]);
});

it('judges a half-width by its value, and leaves counts and probabilities out of it', () => {
  const table = (halfWidth) => [
    ['measure', 'value', 'halfWidth'],
    ['iterations', 500, null],
    ['deficitProbability', 1e-30, null],
    ['cost', 2e-9, halfWidth],
  ];
  expect(withoutDust(table(1e-24))).toEqual(table(0));
  expect(column('probability', [1 / 3, 1e-15])).toEqual([1 / 3, 1e-15]);
});
