import { expect, test } from 'vitest';
import { removeRule, rulesOf, setBase } from '../../../../editing';
import { baseOf, stageValues } from '../../../../engine/case';
import { reshape } from '../edits/series-forms';
import { applyWorded, wordRule } from './wording';

// Each test corrects a dated edit as a user would, in the form's own words.

const months = (stages) => ({ stages, hoursPerStage: 730 });
const say = (item, wording, rest, amount = 0) => applyWorded(item, { wording, every: 12, ...rest }, amount);
const yearly = (series, years = 3) =>
  stageValues(series, months(12 * years)).filter((_, stage) => stage % 12 === 0);

test('growth of 3% corrected to 2% is 2%, and 0 removes it', () => {
  const bus = { demand: 100 };
  for (const rate of [0.03, 0.02]) say(bus, 'growth', { field: 'demand' }, rate);
  expect(yearly(bus.demand)).toEqual([100, 102, expect.closeTo(104.04, 10)]);
  say(bus, 'growth', { field: 'demand' }, 0);
  expect(bus).toEqual({ demand: 100 });
});

test('a plant raised to 900 and retired a year later than first said has 900 in that year', () => {
  const plant = { min: 520, max: 640 };
  setBase(plant, 'max', 900);
  for (const to of [12, 24]) say(plant, 'until', { to });
  expect([yearly(plant.max), yearly(plant.min)]).toEqual([
    [900, 900, 0],
    [520, 520, 0],
  ]);
});

test('a line raised to 9,000, taken out and put back has 9,000', () => {
  const line = { capacity: 7710 };
  setBase(line, 'capacity', 9000);
  say(line, 'out', { from: 13, to: 18 });
  removeRule(line, rulesOf(line)[0]);
  expect(line).toEqual({ capacity: 9000 });
});

test('seasons and an outage stay when a retirement is put off', () => {
  const plant = { max: [10, 20] };
  say(plant, 'out', { from: 5, to: 5 });
  for (const to of [2, 7]) say(plant, 'until', { to });
  expect(stageValues(plant.max, months(9))).toEqual([10, 20, 10, 20, 0, 20, 10, 0, 0]);
});

test('growth and seasons go on in a longer horizon, and an outage on the old last stage ends', () => {
  const farm = { available: [10, 20] };
  say(farm, 'growth', { field: 'available', every: 2 }, 1);
  say(farm, 'out', { from: 4, to: 4 });
  expect(stageValues(farm.available, months(4))).toEqual([10, 20, 20, 0]);
  expect(stageValues(farm.available, months(7))).toEqual([10, 20, 20, 0, 40, 80, 80]);
});

test('“Constant” on a 100 MW plant with an outage is 100, also where the outage is in a list by stage', () => {
  const plant = { max: 100 };
  say(plant, 'out', { from: 2, to: 2 });
  for (const series of [plant.max, { byStage: [100, 0, 100] }])
    expect(reshape(baseOf(series), months(3), 1, false)).toBe(100);
});

test('a date of entry is corrected, and “from the first stage” removes it', () => {
  const plant = { max: 5 };
  for (const from of [4, 3]) say(plant, 'from', { from });
  expect(stageValues(plant.max, months(4))).toEqual([0, 0, 5, 5]);
  say(plant, 'from', { from: 1 });
  expect(plant).toEqual({ max: 5 });
});

test('a rule that is opened and applied as it stands changes nothing, nor its place among the others', () => {
  const spells = [
    [1, 2, 0],
    [5, undefined, 0],
    [4, 6, 7],
    [6, 6, 0],
    [6, undefined, 8],
  ];
  const plant = {
    max: {
      base: 5,
      growth: { rate: 0.1, every: 3 },
      spells: spells.map(([from, to, value]) => ({ from, to, value })),
    },
  };
  for (const rule of rulesOf(plant)) {
    const copy = structuredClone(plant);
    applyWorded(copy, wordRule(rule), rule.rate ?? rule.value, rule);
    expect(copy).toEqual(plant);
  }
});
