import { expect, it } from 'vitest';
import { describeProblem } from '../basics/message';
import { setAt } from '../basics/path';
import { EXAMPLE_CASE } from './example';
import { hasRoomToStore, mapSeries, seriesAt, stageValues, storageRange } from './series';
import { findProblems } from './validate';

const horizon = { stages: 6, firstSeason: 2 };
const doubling = { rate: 1, every: 2 };

it.each([
  [{ base: [1, 2, 3] }, [2, 3, 1, 2, 3, 1]],
  [{ base: [1, 2, 3], growth: doubling }, [2, 3, 2, 4, 12, 4]],
  [{ base: { byStage: [1, 3] }, growth: { rate: -0.5, every: 3 } }, [1, 3, 3, 1.5, 1.5, 1.5]],
  [{ base: 1, growth: doubling, spells: [{ from: 2, to: 3, value: 9 }] }, [1, 9, 9, 2, 4, 4]],
  [
    {
      base: 1,
      spells: [
        { from: 3, value: 0 },
        { from: 5, to: 5, value: 7 },
      ],
    },
    [1, 1, 0, 0, 7, 0],
  ],
  [{ base: 1, spells: [{ from: 7, value: 0 }] }, [1, 1, 1, 1, 1, 1]],
])('%j is %j', (series, values) => expect(stageValues(series, horizon)).toEqual(values));

it('scales the base and the spells, and keeps the growth and the dates', () => {
  const series = (factor) => ({ base: [factor], growth: doubling, spells: [{ from: 2, value: 3 * factor }] });
  expect(mapSeries(series(1), (value) => 2 * value)).toEqual(series(2));
});

it('finds the room that growth makes', () => {
  const hydro = { minStorage: 10, maxStorage: { base: 10, growth: doubling } };
  expect([hasRoomToStore(hydro), storageRange(hydro, horizon)]).toEqual([true, [10, 40]]);
  expect(seriesAt({ base: 0, growth: { rate: 1e12, every: 1 } }, horizon, 99)).toBe(0);
});

it.each([
  ['max', { base: 'x' }, 'max.base: must be a number, not the text “x”'],
  ['max', { base: [1, -1] }, 'max.base[1]: must not be negative'],
  ['max', { base: { base: 1 } }, 'max.base: unknown field “base”'],
  ['max', { spells: [] }, 'max.base: is missing'],
  ['max', { base: 1, spell: [] }, 'max: unknown field “spell”; did you mean “spells”?'],
  ['max', { base: 1, growth: 0.03 }, 'max.growth: must be an object in { }, not 0.03'],
  ['max', { base: 1, growth: { rate: 0.03 } }, 'max.growth.every: is missing'],
  ['max', { base: 1, growth: { rate: -3, every: 1 } }, 'max.growth.rate: must be at least -1'],
  [
    'max',
    { base: 1, growth: { rate: 1e7, every: 1 } },
    'max.growth: grows past the limit of 1E12, in stage 3',
  ],
  ['max', { base: 1, spells: [{ from: 0, value: 0 }] }, 'max.spells[0].from: must be at least 1'],
  [
    'max',
    { base: 1, spells: [{ from: 3, to: 2, value: 0 }] },
    'ends in stage 2, before it begins in stage 3',
  ],
  ['min', { base: 8, growth: { rate: 1, every: 1 } }, 'min: 32 is above the maximum output, 20, in stage 3'],
])('a plant’s %s of %j is refused', (field, series, words) => {
  const [first] = findProblems(setAt(EXAMPLE_CASE, ['thermals', 0, field], series));
  expect(describeProblem(first, 'en')).toContain(words);
});
