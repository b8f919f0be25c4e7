import { expect, test, vi } from 'vitest';
import { BUNDLED_CASES } from '../../../engine/case/bundled';
import { createCaseFormat } from '../../kit/words/case-format';
import { createFormat } from '../../kit/words/format';
import { hasTellingCosts } from '../../kit/analysis/verdict';
import { describeTrust } from './trust';

vi.mock('../../state/view', () => ({}));

const format = createCaseFormat(createFormat('en'), { ...BUNDLED_CASES.example, units: {} });

function resultWith({
  gap = [100, 10],
  benefit = [50, 10],
  bound = 1995,
  stopReason = 'iterations',
  ...rest
} = {}) {
  const estimate = ([mean, halfWidth]) => ({ mean, halfWidth });
  const simulation = {
    cost: estimate([1000, 20]),
    fullCost: estimate([2000, 4]),
    pathCosts: new Float64Array(500),
  };
  const training = { iterations: 200, lowerBound: bound, stopReason, bounds: [], costs: [] };
  return {
    trainings: { planning: training, consistent: { ...training, lowerBound: bound + 2 } },
    simulations: { planning: simulation, consistent: simulation },
    differences: { gap: estimate(gap), benefit: estimate(benefit) },
    quality: 'final',
    ...rest,
  };
}

test('the note under the figures says what their intervals cover', () => {
  expect(describeTrust(resultWith({ bound: 1930 }), format)).toBe(
    'Means of 500 sampled paths, with 95% intervals. The intervals allow for what is left to learn after 200 iterations, with the bounds 3.5% apart.',
  );
  expect(describeTrust(resultWith({ riskAverse: true }), format)).toMatch(/after 200 iterations\.$/);
});

test('a preview shows costs only once they are near its bounds', () => {
  const costsShown = (changes) => hasTellingCosts(resultWith({ quality: 'preview', ...changes }));
  expect([{ bound: 300 }, { bound: 1500 }, { riskAverse: true }].map(costsShown)).toEqual([
    false,
    true,
    false,
  ]);
});
