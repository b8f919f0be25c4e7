import 'fake-indexeddb/auto';
import { expect, onTestFinished, test, vi } from 'vitest';

const file = (name) => ({
  record: { firstYear: 2001, series: [{ name, values: Array(12).fill(1) }] },
  files: [],
  notes: [],
});
const [earlier, later] = [file('Furnas'), file('Itaipu')];

/** A new page, on a store that holds the earlier record. `before` runs before the page's first read. */
async function visit(before = () => {}) {
  vi.resetModules();
  const { database, read } = await import('./database');
  const { seal } = await import('./seal');
  const { useSavedStatus } = await import('./status');
  const { waitingValues, writeValue } = await import('./values');
  const state = { imported: earlier, synthetic: false, years: {}, chosen: [] };
  await (await database()).put('values', seal({ version: 1, state }), 'record');
  // Earlier pages of this file must not follow this one.
  vi.spyOn(BroadcastChannel.prototype, 'postMessage').mockReturnValue();
  onTestFinished(() => void vi.restoreAllMocks());
  before();
  const { useRecordStore } = await import('../record');
  async function saved() {
    await vi.waitFor(() => expect(waitingValues.size).toBe(0));
    return (await read('values', 'record')).value.state;
  }
  return { useRecordStore, useSavedStatus, writeValue, saved };
}

const failReads = () =>
  vi.spyOn(IDBObjectStore.prototype, 'get').mockImplementation(() => {
    throw new DOMException('Unreadable', 'UnknownError');
  });

test('a record that could not be read is not written over, and the new one waits', async () => {
  let failing;
  const { useRecordStore, useSavedStatus, writeValue, saved } = await visit(() => (failing = failReads()));
  await vi.waitFor(() => expect(useSavedStatus.getState().failure).toBe('blocked'));
  useRecordStore.getState().add(later);
  await expect(writeValue('record')).rejects.toThrow('Unreadable');

  failing.mockRestore();
  await writeValue('record');
  const both = { imported: later, previous: { imported: earlier } };
  expect(await saved()).toMatchObject(both);
  expect(useRecordStore.getState()).toMatchObject(both);
  expect(useSavedStatus.getState().incidents).toEqual(['recordFound']);
});

test('a record added before the first read ends is kept, and so is the saved one', async () => {
  const { useRecordStore, saved } = await visit();
  expect(useRecordStore.persist.hasHydrated()).toBe(false);
  useRecordStore.getState().add(later);
  const both = { imported: later, previous: { imported: earlier } };
  expect(await saved()).toMatchObject(both);
  expect(useRecordStore.getState()).toMatchObject(both);
});

test('a record that was read is changed without a notice', async () => {
  const { useRecordStore, useSavedStatus, saved } = await visit();
  await useRecordStore.persist.rehydrate();
  useRecordStore.getState().add(later);
  expect(await saved()).toMatchObject({
    imported: { record: { series: { length: 2 } } },
    previous: undefined,
  });
  expect(useSavedStatus.getState().incidents).toEqual([]);
});
