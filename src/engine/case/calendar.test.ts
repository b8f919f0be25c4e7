import { expect, test } from 'vitest';
import { caseCalendar, countStages, dateOfStage, nameStage, periodOf, stagesPerYear } from './calendar';
import { EXAMPLE_CASE } from './example';
import type { Case, Horizon } from './schema';

const withHorizon = (horizon: Partial<Horizon>, seasons = 1): Case => ({
  ...EXAMPLE_CASE,
  horizon: { stages: 400, ...horizon },
  inflows: { kind: 'scenarios', seasons: Array(seasons).fill([{ inflow: {} }]) },
});

test.each([
  [730, 1, 'month', 12],
  [720, 1, 'month', 12],
  [168, 12, 'week', 52],
  [8760 / 52, 1, 'week', 52],
  [24, 1, 'day', 365],
  [1, 12, 'month', 12],
  [1, 52, 'week', 52],
  [2190, 12, undefined, 4],
  [1, 3, undefined, undefined],
])('a stage of %d hours, with %d seasons of inflows, is a %s', (hoursPerStage, seasons, period, perYear) => {
  const theCase = withHorizon({ hoursPerStage }, seasons);
  expect([periodOf(theCase), stagesPerYear(theCase)]).toEqual([period, perYear]);
});

test.each([
  [{ hoursPerStage: 730, firstSeason: 11, firstYear: 2026 }, 4, 'March 2027', 'Mar 2027', 'março de 2027'],
  [{ hoursPerStage: 730 }, 14, 'March, year 2', 'Mar Y2', 'março, ano 2'],
  [
    { hoursPerStage: 168, firstSeason: 50, firstYear: 2007 },
    23,
    'week 21 of 2008',
    'W21 2008',
    'semana 21 de 2008',
  ],
  [{ hoursPerStage: 168, stages: 52 }, 20, 'week 21', 'week 21', 'semana 21'],
  [{ hoursPerStage: 168, stages: 52 }, 52, 'week 1, year 2', 'W1 Y2', 'semana 1, ano 2'],
  [{ hoursPerStage: 24, firstYear: 2028 }, 59, '1 March 2028', '1 Mar 2028', '1 de março de 2028'],
  [{ firstYear: 2028 }, 2, 'stage 3', 'stage 3', 'estágio 3'],
])('under %j, stage %d from 0 is %s', (horizon, stage, ...names) => {
  const calendar = caseCalendar(withHorizon(horizon));
  expect([
    nameStage(calendar, stage, 'en'),
    nameStage(calendar, stage, 'en', 'short'),
    nameStage(calendar, stage, 'pt'),
  ]).toEqual(names);
});

test('exports date a stage in parts, and counts use the period’s noun', () => {
  const dateOf = (hoursPerStage: number) =>
    dateOfStage(caseCalendar(withHorizon({ hoursPerStage, firstYear: 2008, firstSeason: 2 })), 60);
  expect([730, 168, 24, 1].map(dateOf)).toEqual([
    { year: 2013, month: 2 },
    { year: 2009, week: 10 },
    { year: 2008, month: 3, day: 3 },
    undefined,
  ]);
  expect([countStages(52, 'week', 'en'), countStages(1, 'month', 'pt')]).toEqual(['52 weeks', '1 mês']);
});
