import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BUNDLED_CASES } from '../../../engine/case/bundled';
import { recordByHydro } from '../../../engine/fit';
import { readBackupFile, writeBackupFile } from '../../../files/backup-file';
import { useRecordStore } from '../../state/record';
import { recordToBackUp, restoreRecord } from './backup-record';

// Never regenerate it: add a folder for a new format.
const FORMAT_3 = readFileSync('test/fixtures/backup-3/backup.json');
const store = () => useRecordStore.getState();

test('a backup of format 3 restores its record, years and matches, and is written again the same', async () => {
  const { cases, record } = readBackupFile(FORMAT_3);
  expect([await restoreRecord(record), await restoreRecord(record)]).toEqual(['restored', 'known']);
  expect(store()).toMatchObject({
    imported: { record: { firstYear: 2001, series: [{ name: 'São Simão' }, { name: 'Furnas' }] } },
    years: { from: 2002, to: 2004 },
    chosen: [{ hydro: 'H', series: 'Furnas', factor: 0.5 }],
    previous: undefined,
  });
  expect(store().imported.record.series[0].values.slice(0, 3)).toEqual([40.5, null, 42.5]);
  const written = writeBackupFile({ cases, record: await recordToBackUp() });
  expect(JSON.parse(written)).toEqual(JSON.parse(FORMAT_3.toString()));
});

test('a different record that a backup replaces can be brought back', async () => {
  const mine = {
    record: { firstYear: 1990, series: [{ name: 'Itaipu', values: Array(12).fill(9) }] },
    files: [],
    notes: [],
  };
  store().clear();
  store().add(mine);
  expect(await restoreRecord(readBackupFile(FORMAT_3).record)).toBe('replaced');
  expect(store().imported.record.firstYear).toBe(2001);
  store().bringBack();
  expect(store().imported).toEqual(mine);
});

test('a weekly record keeps its years when a file is added, and comes back from a backup of format 4', async () => {
  const weekly = (firstYear, name) => ({
    record: { firstYear, period: 'week', series: [{ name, values: Array(104).fill(9) }] },
    files: [],
    notes: [],
  });
  store().clear();
  store().add(weekly(2001, 'A'));
  store().setYears({ from: 2002 });
  store().add(weekly(2002, 'B'));
  store().setMatch({ hydro: 'H', series: 'A', plus: ['B'], factor: 1 });
  const { imported, years, chosen } = store();
  expect([years, imported.record.series[1].values.length]).toEqual([{ from: 2002 }, 156]);
  const written = writeBackupFile({ cases: [], record: await recordToBackUp() });
  expect(JSON.parse(written).backupFormat).toBe(4);
  store().clear();
  await restoreRecord(readBackupFile(Buffer.from(written)).record);
  expect(store()).toMatchObject({ imported, years, chosen });
});

test('a backup of format 4 restores its weeks and its sums of series', async () => {
  await restoreRecord(readBackupFile(readFileSync('test/fixtures/backup-4/backup.json')).record);
  const { imported, chosen } = store();
  expect(imported.record.period).toBe('week');
  expect(recordByHydro(imported.record, chosen).series[0].values.slice(0, 3)).toEqual([10.5, null, 14.5]);
});

test('a synthetic record is left out, and the backup is of the first format', async () => {
  store().loadSynthetic(BUNDLED_CASES.example);
  const written = writeBackupFile({ cases: [], record: await recordToBackUp() });
  expect(JSON.parse(written)).toEqual({ backupFormat: 1, cases: [] });
});

test.each([
  ['record.series[1].values: must cover whole years', ({ series }) => series[1].values.splice(0, 12)],
  ['record.series[0].values: must cover whole years', ({ series }) => series[0].values.pop()],
  ['record.series[0].values[2]', ({ series }) => (series[0].values[2] = '42,5')],
  ['record.series[1].name: another series', ({ series }) => (series[1].name = series[0].name)],
  ['record.years: must run forward, within 2001 to 2004', ({ years }) => (years.to = 2005)],
  ['record.matches[0].factor', ({ matches }) => (matches[0].factor = -1)],
  ['record.fitOptions.order', ({ fitOptions }) => (fitOptions.order = 99)],
])('a backup with a bad record is refused: %s', (cause, change) => {
  const content = JSON.parse(FORMAT_3.toString());
  change(content.record);
  expect(() => readBackupFile(Buffer.from(JSON.stringify(content)))).toThrow(cause);
});
