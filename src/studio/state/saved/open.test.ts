import 'fake-indexeddb/auto';
import { expect, test, vi } from 'vitest';
import { EXAMPLE_CASE } from '../../../engine/case';
import { useCaseStore } from '../case';
import { savedKeys } from './case-records';
import { freshWork, loadWork, openOffered, startSaving } from './open';
import { enqueue, flush } from './queue';

vi.mock('../engine', () => ({}));
vi.stubGlobal('addEventListener', () => {});

const withDemand = (demand) => ({ ...EXAMPLE_CASE, buses: [{ id: 'Bus', demand }] });
const demandOf = ({ buses }) => buses[0].demand;

async function offer(name, demand) {
  const work = freshWork('example', withDemand(demand), EXAMPLE_CASE);
  await openOffered(name, work, { isEarlierOffer: (saved) => demandOf(saved) < 100 });
  expect(demandOf(useCaseStore.getState().current)).toBe(demand);
}

async function demandsSavedAs(name) {
  await flush();
  const keys = (await savedKeys()).filter((key) => key.startsWith(name));
  return Promise.all(keys.map(async (key) => demandOf((await loadWork(key)).document.current)));
}

test('an offer takes the place of an earlier one, unless the user has worked on that', async () => {
  for (const demand of [10, 20, 20]) await offer('lesson', demand);
  expect(await demandsSavedAs('lesson')).toEqual([20]);
  useCaseStore.getState().replace(withDemand(25));
  for (const demand of [20, 30]) await offer('lesson', demand);
  expect(await demandsSavedAs('lesson')).toEqual([25, 30]);
});

test('edits that came from a backup, with no undo steps, are the user’s work too', async () => {
  await startSaving();
  enqueue('restored', freshWork('example', withDemand(120), EXAMPLE_CASE));
  await offer('restored', 10);
  expect(await demandsSavedAs('restored')).toEqual([120, 10]);
});

test('the bundled case itself needs no copy', async () => {
  await offer('same', 100);
  expect([useCaseStore.getState().documentId, await demandsSavedAs('same')]).toEqual(['example', []]);
});
