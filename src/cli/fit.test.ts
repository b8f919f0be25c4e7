import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, expect, it, vi } from 'vitest';
import { BUNDLED_CASES } from '../engine/case/bundled';
import { findProblems } from '../engine/case/validate';
import { fitCommand } from './fit';

const folder = mkdtempSync(join(tmpdir(), 'headwater-fit-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function fit(...args) {
  const [output, notes] = ['log', 'error'].map((stream) =>
    vi.spyOn(console, stream).mockImplementation(() => {}),
  );
  await fitCommand().parseAsync(args, { from: 'user' });
  return { inflows: JSON.parse(output.mock.calls.join()), notes: notes.mock.calls.join('\n') };
}

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const januaries = [999, 10, 20, 'NA', 30, 40, 60, 50, 999];
const rows = januaries.map((january, year) => [2000 + year, january, ...Array(11).fill(5 + (year % 3))]);
const table = saved('river.csv', [['Year', ...MONTHS], ...rows].join('\n'));

it('prints inflows that a case accepts, from the chosen years, and says what was missing', async () => {
  const { inflows, notes } = await fit(`H=${table}`, '--from', '2001', '--to', '2007', '--order', '2');
  expect(findProblems({ ...BUNDLED_CASES.example, inflows })).toEqual([]);
  expect(inflows).toMatchObject({ noise: 'multiplicative', initial: { H: [6, 6] } });
  expect(inflows.seasons[0].mean).toEqual({ H: 35 });
  expect(notes).toContain('Missing: January 2003 in “H”');
});

it('fits a plant whose inflow is always zero', async () => {
  const { inflows } = await fit('test/fixtures/records/zero-inflow.csv');
  expect(inflows.initial.Lower).toEqual([0]);
  for (const { mean, phi } of inflows.seasons) expect([mean.Lower, phi.Lower]).toEqual([0, [0]]);
});

const RECORDS = 'test/fixtures/records';

it.each([
  ['weekly.csv', [], 52],
  ['weekly.csv', ['--period', 'month'], 12],
  ['daily-control.csv', [], 12],
  ['daily-control.csv', ['--period', 'week'], 52],
  ['daily-control.csv', ['--period', 'day', '--first-season', '200'], 365],
])('gives %s, with %j, %d seasons', async (name, flags, seasons) => {
  expect((await fit(`${RECORDS}/${name}`, ...flags)).inflows.seasons).toHaveLength(seasons);
});

it('averages each February over its own days', async () => {
  const days = readFileSync(`${RECORDS}/daily-control.csv`, 'utf8');
  const february = [...days.matchAll(/2004-02-\d\d,(.*)/g)].map(([, value]) => Number(value));
  const { inflows } = await fit(`${RECORDS}/daily-control.csv`, '--model', 'scenarios');
  expect(inflows.seasons[1][3].inflow.Upper).toBeCloseTo(
    february.reduce((sum, value) => sum + value) / 29,
    5,
  );
});

it.each([
  ['Add --year-named-by start or --year-named-by end', [`H=${RECORDS}/unsaid-years.csv`]],
  ['Stages of a week need a weekly or daily record', [`${RECORDS}/calendar.csv`, '--period', 'week']],
  [
    '--first-season 13 is past the end of a year of 12 months',
    [`${RECORDS}/calendar.csv`, '--first-season', '13'],
  ],
  [
    'Add --noise additive',
    [`H=${saved('net.csv', [['Year', ...MONTHS], ...rows.map((row) => row.with(2, -1))].join('\n'))}`],
  ],
  ['Give it as ID=FILE', [table]],
  ['no years from 1950 to 1960: it runs from 2000 to 2008', [`H=${table}`, '--from', '1950', '--to', '1960']],
  ['no years from 2005 to 2001', [`H=${table}`, '--from', '2005', '--to', '2001']],
  ['absent.csv: there is no such file', [`H=${join(folder, 'absent.csv')}`]],
  ['Add --decimal point or --decimal comma', [saved('doubt.csv', 'date;H\n2001-01;1.350')]],
])('refuses with “%s”', async (cause, args) => {
  await expect(fit(...args)).rejects.toThrow(cause);
});
