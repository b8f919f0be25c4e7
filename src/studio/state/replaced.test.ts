import 'fake-indexeddb/auto';
import { expect, test, vi } from 'vitest';
import { BUNDLED_CASES } from '../../engine/case/bundled';
import { useRecordStore } from './record';
import { read } from './saved/database';

const record = () => useRecordStore.getState();
const file = (value) => ({
  record: { firstYear: 2001, series: [{ name: 'Furnas', values: Array(12).fill(value) }] },
  files: [],
  notes: [],
});

test.each([
  ['removed', () => record().clear()],
  ['written over', () => record().add(file(7))],
  ['replaced by a synthetic one', () => record().loadSynthetic(BUNDLED_CASES.example)],
])('a record that is %s stays in the store, and comes back with its matches', async (_, lose) => {
  await useRecordStore.persist.rehydrate();
  useRecordStore.setState({ imported: file(5), synthetic: false, chosen: [], previous: undefined });
  const match = { hydro: 'H', series: 'Furnas', factor: 0.5 };
  record().setMatch(match);
  lose();
  expect(record().imported).not.toEqual(file(5));
  const kept = { imported: file(5), chosen: [match], synthetic: false };
  await vi.waitFor(async () =>
    expect((await read('values', 'record')).value.state.previous).toMatchObject(kept),
  );
  record().bringBack();
  expect(record()).toMatchObject(kept);
});
