import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { study } from '../../test/support/engine';
import { BUNDLED_CASES } from '../engine/case/bundled';
import { toCsv } from './csv';
import { resultFiles } from './result-tables';

it('writes the example as tidy tables that add up to its exact costs', async () => {
  const { example } = BUNDLED_CASES;
  const tables = Object.fromEntries(
    resultFiles(example, await study(example)).map(({ name, text }) => [
      name,
      Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data,
    ]),
  );
  const rows = (name, wanted) =>
    tables[name].filter((row) => Object.entries(wanted).every(([column, value]) => row[column] === value));
  const total = (entries, term) => entries.reduce((sum, row) => sum + term(row), 0);

  expect(Object.keys(tables)).toEqual(
    'summary bounds stages paths plants fuels generation reservoirs costs earnings bills'
      .split(' ')
      .map((name) => `${name}.csv`),
  );
  for (const table of ['costs.csv', 'plants.csv', 'fuels.csv'])
    expect(total(rows(table, { policy: 'inconsistent' }), ({ cost }) => cost)).toBeCloseTo(43600 / 27, 5);
  expect(rows('summary.csv', { measure: 'gap' })[0].value).toBeCloseTo(9200 / 27, 5);
  const paths = rows('paths.csv', { policy: 'consistent' });
  expect(total(paths, ({ probability, cost }) => probability * cost)).toBeCloseTo(41000 / 27, 5);
  const output = (quantity) =>
    total(rows('stages.csv', { policy: 'planning', scope: 'system', quantity }), ({ mean }) => mean);
  expect(20 * output('firstStageThermal') + 100 * output('secondStageThermal')).toBeCloseTo(34400 / 27, 5);
});

it('leaves out the tables by item for a result that was saved without them', async () => {
  const result = await study(BUNDLED_CASES.example);
  for (const simulation of Object.values(result.simulations)) delete simulation.breakdown;
  const names = resultFiles(BUNDLED_CASES.example, result).map(({ name }) => name);
  expect(names).toEqual(['summary.csv', 'bounds.csv', 'stages.csv', 'paths.csv']);
});

it('keeps text from running as a formula, and numbers as numbers', () => {
  const rows = [['=1+1', '-x', ' @a', -1.5, 1.125, NaN]];
  expect(toCsv(rows)).toBe("'=1+1,'-x,' @a,-1.5,1.125,\n");
  expect(toCsv([['ç', ...rows[0]]], 'pt')).toBe("\uFEFFç;'=1+1;'-x;' @a;-1,5;1,1250;\n");
});
