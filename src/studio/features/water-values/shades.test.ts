import { expect, test } from 'vitest';
import { ceilingOf, shadeOf, shadeSteps } from './shades';

const usual = Array.from({ length: 100 }, (_, at) => 30 + at / 10);

test('a spike neither blanks the map nor flattens the curves', () => {
  const steps = shadeSteps([...usual, 1000]);
  expect(new Set(usual.map((value) => shadeOf(value, steps))).size).toBeGreaterThan(5);
  expect(ceilingOf([...usual, 1000])).toBeLessThan(100);
});

test('even values get even steps, and their whole range', () => {
  expect(shadeSteps([20, 60, 100])).toEqual([10, 20, 30, 40, 50, 60, 70, 80, 90]);
  expect(ceilingOf(usual)).toBeUndefined();
});
