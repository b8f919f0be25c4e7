import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { words } from '../../test/support/edits';
import { BUNDLED_CASES, bundledOriginal, plantPrice, withTypicalEmissions } from '../engine/case';
import { carbonLevel, carbonReach, withCarbonLevel } from './carbon-price';
import { diffCases } from './diff';
import { revertChange } from './revert';

const { brazil } = BUNDLED_CASES;
const released = JSON.parse(readFileSync('src/engine/case/bundled/brazil.json', 'utf8'));

test('Brazil’s fossil plants emit, and cost what they did until carbon has a price', () => {
  const prices = (theCase) => theCase.thermals.map((plant) => plantPrice(theCase, plant, 0));
  expect(Object.fromEntries(brazil.thermals.map(({ fuel, emissions = 0 }) => [fuel, emissions]))).toEqual({
    ...{ Coal: 1.05, Oil: 0.8, Diesel: 0.74, Gas: 0.44, LNG: 0.44 },
    ...{ Nuclear: 0, Biomass: 0, Waste: 0 },
  });
  expect(prices(brazil)).toEqual(released.thermals.map(({ cost }) => cost));
  expect(prices(withCarbonLevel(brazil, 100))[2]).toBeCloseTo(88.08 + 44, 10);
});

test('a link to Brazil without factors shows only its sender’s edits', () => {
  const sent = { ...released, horizon: { ...released.horizon, stages: 72 } };
  expect(words(bundledOriginal('brazil', sent), sent)).toEqual(['Stages: 84 → 72']);
  expect(bundledOriginal('brazil', withCarbonLevel(brazil, 5))).toBe(brazil);
});

test('typical factors are one change', () => {
  const after = withTypicalEmissions(released);
  expect(words(released, after)).toEqual(['Typical emission factors (illustrative)']);
  expect(revertChange(after, released, diffCases(released, after)[0])).toEqual(released);
});

test('the slider comes back to the case as opened, and keeps a price’s shape and rules through 0', () => {
  const slide = (opened, ...levels) =>
    levels.reduce((theCase, level) => withCarbonLevel(theCase, level, opened), opened);
  expect(slide(brazil, 80, 0)).toEqual(brazil);
  const rising = (base) => ({ base, growth: { rate: 0.05, every: 12 } });
  expect(slide({ ...brazil, carbonPrice: rising([10, 30]) }, 0, 40).carbonPrice).toEqual(rising([20, 60]));
  const stepped = { ...brazil, carbonPrice: { byStage: [16.24, 64.56, 156.62] } };
  expect(slide(stepped, 20, 140, carbonLevel(stepped))).toEqual(stepped);
  expect(carbonReach(brazil)).toBe(1000);
});
