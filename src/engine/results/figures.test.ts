import { describe, expect, test } from 'vitest';
import { study } from '../../../test/support/engine';
import { sampledCase } from '../../../test/support/sampled-case';
import { BUNDLED_CASES } from '../case/bundled';
import { figuresOf, roundToInterval } from './figures';
import { verdictOf } from './verdict';

const { example } = BUNDLED_CASES;

/** Bounds that are `distances` apart, for the planning and the consistent policy. */
function resultWith({
  gap = [100, 4],
  benefit = [50, 4],
  distances = [0, 0],
  stopReason = 'iterations',
  ...rest
} = {}) {
  const estimate = ([mean, halfWidth]) => ({ mean, halfWidth });
  const simulation = { cost: estimate([1000, 4]), fullCost: estimate([2000, 4]) };
  const [planning, consistent] = distances.map((distance) => ({
    lowerBound: 2000 - distance,
    distance: estimate([distance, 1]),
    stopReason,
  }));
  return {
    trainings: { planning, consistent },
    simulations: { planning: simulation, inconsistent: simulation, consistent: simulation },
    differences: { gap: estimate(gap), benefit: estimate(benefit), evosai: estimate([50, 4]) },
    quality: 'final',
    ...rest,
  };
}

test('a figure allows for the wider of the trainings that it rests on', () => {
  const figures = figuresOf(resultWith({ distances: [9, 22.5] }));
  const widths = Object.entries(figures).map(([name, { halfWidth }]) => [name, Number(halfWidth.toFixed(9))]);
  expect(Object.fromEntries(widths)).toEqual({
    planning: 5,
    inconsistent: 5,
    gap: 5,
    consistent: 8.5,
    benefit: 8.5,
    evosai: 8.5,
  });
});

test('an exact result has no width, with or without risk aversion', async () => {
  for (const theCase of [example, { ...example, risk: { lambda: 0.5, alpha: 0.3 } }])
    expect(Object.values(figuresOf(await study(theCase))).map(({ halfWidth }) => halfWidth)).toEqual(
      Array(6).fill(0),
    );
});

describe.each([undefined, { lambda: 0.5, alpha: 0.3 }])(
  'on a tree that is simulated whole, with risk %o,',
  (risk) => {
    test('short trainings have no noise, and yet intervals that cover a long one @release', async () => {
      const theCase = { ...sampledCase(), risk };
      const train = async (iterations, seed) =>
        figuresOf(await study(theCase, { batches: true, iterations, seed, paths: 'all' }));
      const [best, ...rough] = await Promise.all([train(99, 9), train(8, 1), train(8, 2), train(8, 3)]);
      const covers = rough.flatMap((figures) =>
        Object.entries(figures).map(
          ([name, { mean, halfWidth }]) => Math.abs(mean - best[name].mean) <= halfWidth,
        ),
      );
      expect(covers.filter(Boolean).length).toBeGreaterThanOrEqual(0.9 * covers.length);
    });
  },
);

test.each([
  [
    [301_144_957.37, 4_226_853.68],
    [301e6, 5e6],
  ],
  [
    [567.13, 135.2],
    [570, 140],
  ],
  [
    [1207, 560],
    [1200, 600],
  ],
  [
    [-0.01234, 0.0029],
    [-0.0123, 0.0029],
  ],
  [
    [-2, 300],
    [0, 300],
  ],
  [
    [1274.074, 0],
    [1274.074, 0],
  ],
])('%j is written as %j', ([mean, halfWidth], expected) => {
  const rounded = roundToInterval({ mean, halfWidth });
  expect([rounded.mean, rounded.halfWidth]).toEqual(expected);
});

const style = {
  language: 'en',
  meanOf: (estimate) => String(roundToInterval(estimate).mean),
  percent: (share, decimals) => `${(100 * share).toFixed(decimals)}%`,
};

test.each([
  [{ gap: [100, 0], benefit: [50, 0], stopReason: 'boundsMet' }, /costs 100 \(10.0%\) more.*saves 50\./],
  [{ gap: [104.3, 4], distances: [120, 120] }, /costs about 100 \(10%\) more.*saves about 50\./],
  [{ distances: [60, 180] }, /costs about 100.*saves is too small to tell yet/],
  [{ distances: [900, 900] }, /a cost that is too small to tell yet/],
  [{ benefit: [-50, 0], stopReason: 'boundsMet' }, /50 more over the stages reported/],
  [{ benefit: [-50, 0], stopReason: 'boundsMet', riskAverse: true }, /50 more on average: a risk-averse/],
  [{ gap: [1e-7, 0], benefit: [-1e-7, 0] }, /cost the same/],
])('the verdict for %o', (changes, sentence) => {
  expect(verdictOf(example, resultWith(changes), style)).toMatch(sentence);
});

test('a preview has no verdict', () => {
  expect(verdictOf(example, resultWith({ quality: 'preview' }), style)).toBeUndefined();
});

test('where the rain is certain, the verdict does not blame it', () => {
  const steady = { ...example, inflows: { kind: 'scenarios', seasons: [[{ inflow: { H: 50 } }]] } };
  expect(verdictOf(example, resultWith(), style)).toMatch(/^Deciding before the rain/);
  expect(verdictOf(steady, resultWith(), style)).toMatch(/^Deciding ahead/);
});
