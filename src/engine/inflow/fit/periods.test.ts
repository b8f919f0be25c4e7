import { expect, it } from 'vitest';
import { BUNDLED_CASES } from '../../case/bundled';
import { fitCase } from './case-fit';
import { fitInflows } from './fit';
import { DEFAULT_FIT } from './options';
import { inPeriod, inStages, joinRecords } from './periods';
import { syntheticRecord } from './synthetic';

const counting = (length) => Array.from({ length }, (_, step) => step + 1);
const recordOf = (firstYear, period, values, name = 'H') => ({
  firstYear,
  period,
  series: [{ name, values }],
});
const valuesIn = (record, period) => inPeriod(record, period).record.series[0].values;

it('averages days by week from 1 January, with those left over in the last', () => {
  const weeks = valuesIn(recordOf(2003, 'day', [...counting(365), ...counting(365)]), 'week');
  expect([weeks.length, weeks[0], weeks[9], weeks[51]]).toEqual([104, 4, 67, 361.5]);
  // In 2004 the later weeks begin a day sooner, and the last has nine days.
  expect([weeks[52 + 9], weeks[103]]).toEqual([66, 361]);
});

it('weighs weeks by their days in each month', () => {
  const [january, february] = valuesIn(recordOf(2003, 'week', counting(52)), 'month');
  expect(january).toBeCloseTo((7 * (1 + 2 + 3 + 4) + 3 * 5) / 31, 12);
  expect(february).toBeCloseTo((4 * 5 + 7 * (6 + 7 + 8) + 3 * 9) / 28, 12);
});

it('says which weeks lack days, and drops one that lacks most', () => {
  const days = counting(365).map((day) => ([1, 8, 9, 10, 11].includes(day) ? null : day));
  const { record, notes } = inPeriod(recordOf(2003, 'day', days), 'week');
  expect(record.series[0].values.slice(0, 3)).toEqual([4.5, null, 18]);
  expect(notes.map(({ en }) => en).join()).toMatch(
    /Some days .* week 1 of 2003.*Most days .* week 2 of 2003/,
  );
});

it('refuses stages that a record cannot serve', () => {
  const monthly = recordOf(2003, undefined, counting(12));
  expect(() => inStages(monthly, 'week', 168)).toThrow(
    'The record is monthly, so it can’t tell one week from the next',
  );
  expect(() => inStages(monthly, undefined, 2190)).toThrow('stages last 2,190 hours');
  expect(inStages(monthly, undefined, 1).record).toBe(monthly);
});

it('joins records by the longest of their periods', () => {
  const { record } = joinRecords([
    recordOf(2003, 'day', counting(365)),
    recordOf(2003, 'week', counting(52), 'K'),
  ]);
  expect([record.period, ...record.series.map(({ values }) => values[1])]).toEqual(['week', 11, 2]);
});

it('recovers a weekly model from its own synthetic record', () => {
  const mean = (week) => 50 + 30 * Math.sin(week / 8);
  const seasons = counting(52).map((week) => ({
    mean: { H: mean(week) },
    phi: { H: [0.6] },
    openings: [0.8, 1, 1.2].map((H) => ({ noise: { H } })),
  }));
  const theCase = {
    ...BUNDLED_CASES.example,
    horizon: { stages: 52, hoursPerStage: 168, firstSeason: 30 },
    inflows: { kind: 'par', noise: 'multiplicative', initial: { H: [50] }, seasons },
  };
  const record = syntheticRecord(theCase, 1000);
  const { inflows } = fitInflows(record, DEFAULT_FIT, theCase.horizon);
  const matches = [{ hydro: 'H', series: 'H', factor: 1 }];
  const { reports } = fitCase(theCase, record, matches, { ...DEFAULT_FIT, to: 10 });
  expect([record.period, inflows.seasons.length, reports[0].model.length]).toEqual(['week', 52, 52]);
  inflows.seasons.forEach((season, at) => {
    expect(season.mean.H / mean(at + 1)).toBeCloseTo(1, 1);
    expect(Math.abs(season.phi.H[0] - 0.6)).toBeLessThan(0.1);
  });
  expect(inflows.initial.H[0]).toBeCloseTo(record.series[0].values[999 * 52 + 28], 4);
});

it('starts after the inflows of the case’s own year, even outside the fit’s, or else after the latest', () => {
  const values = counting(8 * 52);
  const startOf = (firstYear) =>
    fitInflows(recordOf(2001, 'week', values), { ...DEFAULT_FIT, to: 2005 }, { firstSeason: 3, firstYear })
      .inflows.initial.H;
  expect([2008, 2030, undefined].map(startOf)).toEqual([[7 * 52 + 2], [4 * 52 + 2], [4 * 52 + 2]]);
});

it('draws a case’s few seasons in step with its stages, in every synthetic year', () => {
  const theCase = {
    ...BUNDLED_CASES.example,
    horizon: { stages: 3, hoursPerStage: 168, firstSeason: 2 },
    inflows: { kind: 'scenarios', seasons: [10, 20, 30].map((H) => [{ inflow: { H } }]) },
  };
  const { values } = syntheticRecord(theCase, 3).series[0];
  expect([1, 53, 105].map((start) => values.slice(start, start + 3))).toEqual(Array(3).fill([20, 30, 10]));
});
