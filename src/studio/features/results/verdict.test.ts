import { expect, test, vi } from 'vitest';
import { BUNDLED_CASES } from '../../../engine/case/bundled';
import { createCaseFormat } from '../../kit/words/case-format';
import { createFormat } from '../../kit/words/format';
import { distanceOf } from '../../kit/analysis/verdict';
import { describeFinding, describeTrust } from './verdict';

vi.mock('../../state/view', () => ({}));

const format = createCaseFormat(createFormat('en'), { ...BUNDLED_CASES.example, units: {} });

function resultWith({
  gap = [100, 10],
  benefit = [50, 10],
  bound = 1500,
  stopReason = 'iterations',
  ...rest
} = {}) {
  const estimate = ([mean, halfWidth]) => ({ mean, halfWidth });
  const simulation = {
    cost: estimate([1000, 20]),
    fullCost: estimate([2000, 30]),
    pathCosts: new Float64Array(500),
  };
  const training = { iterations: 200, lowerBound: bound, stopReason };
  return {
    trainings: { planning: training, consistent: { ...training, lowerBound: bound + 10 } },
    simulations: { planning: simulation, consistent: simulation },
    differences: { gap: estimate(gap), benefit: estimate(benefit) },
    quality: 'final',
    ...rest,
  };
}

test.each([
  [{}, /costs 100 \(10%\) more.*saves 50\./],
  [{ benefit: [50, 60] }, /within the noise/],
  [{ benefit: [-50, 10] }, /no saving yet.*50 more/],
  [{ benefit: [-50, 0], stopReason: 'boundsMet' }, /50 more over the stages reported/],
  [{ quality: 'preview' }, /^So far, deciding/],
  [{ gap: [-5, 10] }, /can’t be told from noise/],
  [{ gap: [1e-7, 0], benefit: [-1e-7, 0] }, /cost the same/],
])('the finding for %o', (changes, sentence) => {
  expect(describeFinding(resultWith(changes), format)).toMatch(sentence);
});

test('the distance is from the whole-horizon cost, not the reported one', () => {
  expect(distanceOf(resultWith(), 'planning')).toBe(0.25);
  expect(describeTrust(resultWith(), format)).toMatch(/25% apart for the planning policy and 24.5% for/);
});

test('a stopping rule that was met still leaves its distance in view', () => {
  expect(describeTrust(resultWith({ stopReason: 'stable' }), format)).toMatch(/25% apart.*More training/);
});

test('a bound above the sampled cost is put down to chance', () => {
  expect(describeTrust(resultWith({ bound: 2010 }), format)).toMatch(/by chance/);
});

test('a risk-averse bound is never set against a mean', () => {
  const result = resultWith({ riskAverse: true });
  expect(distanceOf(result, 'planning')).toBeUndefined();
  expect(describeTrust(result, format)).not.toMatch(/apart/);
});
