import { expect, it } from 'vitest';
import { matchHydros, recordByHydro } from './matching';
import { joinRecords, withinYears } from './record';

const year = (value) => Array(12).fill(value);
const named = (...names) => ({ firstYear: 2001, series: names.map((name) => ({ name, values: year(2) })) });
const guesses = (hydros, record, chosen = []) =>
  matchHydros(hydros, record, chosen).map(({ series }) => series);

it('matches series to hydros by name, and leaves a doubt open', () => {
  const record = named('inflow-NE', 'inflow-N', 'SUDESTE', 'sao simao', 'S old', 'S new');
  expect(guesses(['N', 'NE', 'SE', 'São Simão', 'S', 'X'], record)).toEqual([
    ...['inflow-N', 'inflow-NE', 'SUDESTE', 'sao simao'],
    ...[undefined, undefined],
  ]);
  expect(guesses(['H'], named('river'))).toEqual(['river']);
});

it('prefers the user’s choice while its series is in the record', () => {
  const chosen = [
    { hydro: 'A', series: 'B', factor: 1 },
    { hydro: 'B', series: 'gone', factor: 1 },
    { hydro: 'C', series: null, factor: 1 },
  ];
  expect(guesses(['A', 'B', 'C'], named('A', 'B', 'C'), chosen)).toEqual(['B', 'B', null]);
});

it('scales each hydro’s series, keeping the gaps', () => {
  const record = { firstYear: 2001, series: [{ name: 'A', values: year(2).with(1, null) }] };
  const matches = [
    { hydro: 'H', series: 'A', factor: 3 },
    { hydro: 'Dry', series: null, factor: 1 },
  ];
  expect(recordByHydro(record, matches).series).toEqual([
    { name: 'H', values: year(6).with(1, null) },
    { name: 'Dry', values: year(0) },
  ]);
});

it('joins records and cuts them to years', () => {
  const later = { firstYear: 2000, series: [{ name: 'A', values: [...year(5), ...year(null).with(0, 7)] }] };
  const joined = joinRecords(named('A', 'B'), later);
  expect(withinYears(joined, 1990, 2000)).toEqual({
    firstYear: 2000,
    series: [
      { name: 'A', values: year(5) },
      { name: 'B', values: year(null) },
    ],
  });
  expect(withinYears(joined, 2001).series[0].values).toEqual(year(2).with(0, 7));
});
