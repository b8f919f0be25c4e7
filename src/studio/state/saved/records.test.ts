import 'fake-indexeddb/auto';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { BUNDLED_CASES } from '../../../engine/case/bundled';
import { PRESETS } from '../../../engine/results/settings';
import { ownStamps, readCase, writeCase } from './case-records';
import { database } from './database';
import { readRuns, writeRuns } from './run-records';
import { useSavedStatus } from './status';
import { savedStorage } from './values';

const { example } = BUNDLED_CASES;
const settings = PRESETS.quick;
const named = (name) => ({
  document: { current: { ...example, name }, original: example, sliders: {} },
  settings,
  savedAt: 1,
});
const cuts = [Float64Array.of(2933.33, -66.67), Float64Array.of()];
const policies = { planning: { case: example, method: 'hd', iterations: 1, cutWidth: 2, cuts } };
const outcome = { id: '1', case: example, settings, result: { seconds: 1 }, policies };
const writeRun = (key, ...runs) => writeRuns(key, { runs, comparisons: [] });
const readRun = async (key) => (await readRuns(key)).runs[0];
const incidents = () => useSavedStatus.getState().incidents;
const setAside = async () =>
  (await (await database()).getAll('damaged')).map(({ store, key }) => [store, key]);

async function damage(store, key, harm) {
  const record = await (await database()).get(store, key);
  await (await database()).put(store, harm(record) ?? record, key);
}

beforeEach(async () => {
  for (const store of (await database()).objectStoreNames) await (await database()).clear(store);
  ownStamps.clear();
  useSavedStatus.setState({ incidents: [] });
  await writeCase('a', named('First'));
  await writeRun('a', outcome);
});

test('a table comes back in its order, each run with cuts of its own', async () => {
  const planning = { ...policies.planning, cuts: [Float64Array.of(1, 2)] };
  const table = {
    runs: [{ ...outcome, id: '3', policies: { planning } }, outcome],
    comparisons: [{ id: '2', changes: { planning: { mean: 4 } } }],
  };
  await writeRuns('a', table);
  expect(await readRuns('a')).toEqual(table);
});

test('a run comes back with its cuts, and a later one leaves none of them behind', async () => {
  expect(await readRun('a')).toEqual(outcome);
  await writeRun('ab', outcome);
  await writeRun('a', { ...outcome, policies: undefined });
  expect(await (await database()).getAllKeys('cuts')).toEqual([
    ['ab', '1 planning', 0],
    ['ab', '1 planning', 1],
  ]);
});

test('only the stages whose cuts have changed are written again', async () => {
  const put = vi.spyOn(IDBObjectStore.prototype, 'put');
  onTestFinished(() => put.mockRestore());
  const planning = { ...policies.planning, cuts: [cuts[0], Float32Array.of(1, 2)] };
  await writeRun('a', { ...outcome, policies: { planning } });
  expect(put.mock.calls.map(([, key]) => key)).toEqual([
    ['a', '1 planning', 1],
    ['a', '1'],
  ]);
  expect((await readRun('a')).policies).toEqual({ planning });
});

test('a run that fails half way leaves the earlier one whole', async () => {
  const unstorable = {
    ...outcome,
    result: { seconds: () => 2 },
    policies: { planning: { ...policies.planning, cuts: [] } },
  };
  await expect(writeRun('a', unstorable)).rejects.toThrow();
  expect(await readRun('a')).toEqual(outcome);
});

test('a tab writes over its own work, and never over another’s', async () => {
  expect(await writeCase('a', named('Second'))).toBe(true);
  ownStamps.set('a', ['read before the other tab wrote']);
  expect(await writeCase('a', named('Third'))).toBe(false);
  expect((await readCase('a')).document.current.name).toBe('Second');
});

test('a cut that changed in its last bit is not used, and the result is kept', async () => {
  await damage('cuts', ['a', '1 planning', 0], ({ value }) => void (new Uint8Array(value.buffer)[0] ^= 1));
  expect(await readRun('a')).toEqual({ ...outcome, policies: undefined });
  expect(incidents()).toEqual(['cutsDamaged']);
});

test('a damaged run is set aside, and its case is kept', async () => {
  await damage('runs', ['a', '1'], ({ value }) => void (value.result = null));
  expect(await readRun('a')).toBeUndefined();
  expect(await setAside()).toEqual([['runs', ['a', '1']]]);
  expect((await readCase('a')).document.current.name).toBe('First');
});

test.each([
  ['its own valid part', ({ value }) => void delete value.settings, 'First'],
  ['its run', () => 'garbage', example.name],
])('a damaged case is recovered from %s', async (_, harm, name) => {
  await damage('cases', 'a', harm);
  expect((await readCase('a')).document.current.name).toBe(name);
  expect(incidents()).toEqual(['caseRecovered']);
  expect(await setAside()).toEqual([['cases', 'a']]);
});

test('a case beyond recovery is set aside too', async () => {
  await (await database()).put('cases', null, 'b');
  expect(await readCase('b')).toBeUndefined();
  expect(incidents()).toEqual(['caseDamaged']);
  expect(await setAside()).toEqual([['cases', 'b']]);
});

test('another store’s value comes back, unless it is damaged', async () => {
  const value = { version: 1, state: { costs: Float64Array.of(1, NaN) } };
  const storage = savedStorage(vi.fn());
  await storage.setItem('pinned', value);
  expect(await storage.getItem('pinned')).toEqual(value);
  await damage('values', 'pinned', (record) => void (record.value.state.costs[0] = 2));
  expect(await storage.getItem('pinned')).toBeNull();
  expect(incidents()).toEqual(['valueDamaged']);
});
