import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { BUNDLED_CASES } from '../../../engine/case/bundled';
import { readBackupFile, writeBackupFile } from '../../../files/backup-file';
import { readCaseFile } from '../../../files/case-file';
import { PRESETS } from '../../../engine/results/settings';
import { casesToBackUp, restoreCases } from './backup-cases';
import { ownStamps, readCase, savedKeys, writeCase } from '../../state/saved/case-records';
import { database } from '../../state/saved/database';

vi.mock('../../state/engine', () => ({}));

// Never regenerate it: add a folder for a new format.
const FORMAT_1 = readFileSync('test/fixtures/backup-1/backup.json');
const { example } = BUNDLED_CASES;

function changed(change) {
  const content = JSON.parse(FORMAT_1.toString());
  change(content);
  return JSON.stringify(content);
}

test('a backup of format 1 opens whole', () => {
  const [built, edited] = readBackupFile(FORMAT_1).cases;
  expect(built).toMatchObject({
    built: true,
    current: { thermals: [{ id: 'Usina São João' }, { id: 'T2' }] },
  });
  expect(built.original).toEqual(built.current);
  expect([edited.original, edited.current].map(({ buses }) => buses[0].demand)).toEqual([100, 110]);
  expect(edited.sliders.demand.factor).toBe(1.1);
});

test('a backup of format 2 opens with its scenarios, and is written again the same', () => {
  const { cases } = readBackupFile(readFileSync('test/fixtures/backup-2/backup.json'));
  expect(cases[0].scenarios).toMatchObject([
    { name: 'G2 at 110', isBaseline: true, case: { thermals: [{}, { cost: 110 }] } },
    { name: 'G2 at 150', isHidden: true, case: { thermals: [{}, { cost: 150 }] } },
  ]);
  const written = writeBackupFile({ cases });
  expect(JSON.parse(written).backupFormat).toBe(2);
  expect(readBackupFile(Buffer.from(written))).toEqual({ cases });
});

test('restoring adds what is missing, once, and leaves different work under the same key', async () => {
  const mine = { current: { ...example, notes: 'Mine' }, original: example, sliders: {} };
  await writeCase('example', { document: mine, settings: PRESETS.quick, savedAt: 1 });
  const { cases } = readBackupFile(FORMAT_1);
  expect(cases.map(({ key }) => key)).toContain('example');

  expect([await restoreCases(cases), await restoreCases(cases)]).toEqual([2, 0]);
  expect((await readCase('example')).document).toEqual(mine);
  const again = readBackupFile(Buffer.from(writeBackupFile({ cases: await casesToBackUp() }))).cases;
  const withoutKey = ({ key, ...rest }) => rest;
  expect(again.slice(0, 2).map(withoutKey)).toEqual(cases.map(withoutKey));
  expect(again).toHaveLength(3);
});

const untouched = { current: example, original: example, bundled: 'example', sliders: {} };
const renamed = { ...example, name: 'Mine' };

test.each([
  ['takes the place of an untouched twin', { document: untouched }, 1],
  [
    'leaves a twin with undo steps',
    { document: untouched, history: { undo: [], redo: [{ within: [] }] } },
    2,
  ],
  [
    'leaves a twin with scenarios',
    { document: { ...untouched, scenarios: [{ name: 'A', case: example }] } },
    2,
  ],
  ['leaves a renamed twin', { document: { ...untouched, current: renamed, original: renamed } }, 2],
])('a restored case %s', async (_, twin, count) => {
  await (await database()).clear('cases');
  await writeCase('example', { ...twin, settings: PRESETS.quick, savedAt: 1 });
  ownStamps.clear();
  const edited = readBackupFile(FORMAT_1).cases[1];
  await restoreCases([edited]);
  expect(await savedKeys()).toHaveLength(count);
  expect((await readCase('example')).document.current).toEqual(
    (count === 1 ? edited : twin.document).current,
  );
});

test.each([
  ['The file is empty', ''],
  ['Not valid JSON at line', FORMAT_1.toString().slice(0, 700)],
  ['not a Headwater backup', '[1, 2]'],
  ['a single case', JSON.stringify(example)],
  ['newer version', changed((backup) => (backup.backupFormat = 5))],
  ['cases[0].savedAt: must be at most', changed(({ cases }) => (cases[0].savedAt = 1e16))],
  ['cases[0].current: ', changed(({ cases }) => delete cases[0].current)],
  ['cases[1].settings.seed', changed(({ cases }) => (cases[1].settings.seed = 'one'))],
  ['cases[1].original.thermals[0].bus', changed(({ cases }) => (cases[1].original.thermals[0].bus = 'X'))],
])('a bad backup is refused: %s', (cause, content) => {
  expect(() => readBackupFile(Buffer.from(content))).toThrow(cause);
});

test('a backup that is opened as a case says where it belongs', () => {
  expect(() => readCaseFile(FORMAT_1)).toThrow('Restore it in the studio');
});
