import { expect, it } from 'vitest';
import { fedFromUpstream, matchHydros, recordByHydro } from './matching';
import { joinRecords } from './periods';
import { withinYears } from './record';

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
  const joined = joinRecords([named('A', 'B'), later]).record;
  expect(withinYears(joined, { from: 1990, to: 2000 })).toEqual({
    firstYear: 2000,
    series: [
      { name: 'A', values: year(5) },
      { name: 'B', values: year(null) },
    ],
  });
  expect(withinYears(joined, { from: 2001 }).series[0].values).toEqual(year(2).with(0, 7));
});

it('adds up a hydro’s series, and gives none to one that only has water from upstream', () => {
  const record = named('A', 'Lake');
  record.series[1].values[1] = null;
  const theCase = {
    hydros: [{ id: 'A', downstream: 'B' }, { id: 'B' }, { id: 'New' }],
    inflows: { kind: 'scenarios', seasons: [[{ inflow: { A: 5, B: 0, New: 0 } }]] },
  };
  const chosen = [{ hydro: 'A', series: 'A', plus: ['Lake'], factor: 2 }];
  const matches = matchHydros(['A', 'B', 'New'], record, chosen, fedFromUpstream(theCase));
  expect(matches.map(({ series }) => series)).toEqual(['A', null, undefined]);
  expect(recordByHydro(record, matches).series[0].values).toEqual(year(8).with(1, null));
});
