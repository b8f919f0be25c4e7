import { beforeEach, expect, test } from 'vitest';
import { BUNDLED_CASES } from '../../engine/case/bundled';
import { describeChange } from '../../editing/describe';
import { diffCases } from '../../editing/diff';
import { addItem, blankCase, deleteItems, duplicateItems, renameItems } from '../../editing/items';
import { retiredIds } from '../../editing/renames';
import { useCaseStore } from './case';

const { example, brazil } = BUNDLED_CASES;
const store = () => useCaseStore.getState();
const demand = () => store().current.buses[0].demand;

beforeEach(() => store().open(example));

test('an invalid edit is refused with its field, and changes nothing', () => {
  const problems = store().edit((draft) => (draft.thermals[0].min = 21));
  expect(problems.map(({ path }) => path)).toEqual([['thermals', 0, 'min']]);
  expect(store().current).toBe(example);
});

test('an edit that changes nothing leaves the result current and adds no undo step', () => {
  store().replace(structuredClone(example));
  expect(store().current).toBe(example);
  expect(useCaseStore.temporal.getState().pastStates).toEqual([]);
});

test('each drag is one undo step', () => {
  for (const drag of [
    [1, 1.1, 1.2],
    [1.25, 1.3],
  ]) {
    for (const factor of drag) store().slide({ of: 'demand' }, factor);
    store().endSlide();
  }
  const seen = ['undo', 'undo', 'redo', 'redo'].map((step) => (store()[step](), demand()));
  expect(seen).toEqual([120, 100, 120, 130]);
});

test('an edit after a drag that never ended has its own undo step', () => {
  store().slide({ of: 'demand' }, 1.2);
  store().edit((draft) => (draft.buses[0].demand = 7));
  store().undo();
  expect(demand()).toBe(120);
});

test('undo never reaches into the case that was open before', () => {
  const { documentId } = store();
  store().edit((draft) => (draft.name = 'Mine'));
  store().open(brazil);
  store().undo();
  expect(store().current).toBe(brazil);
  expect(store().documentId).not.toBe(documentId);
});

function changes() {
  const { original, current, deleted } = store();
  return diffCases(original, current, deleted).map((change) => describeChange(change).en);
}

const retired = (list) => retiredIds(list, store().original, store().deleted);
const add = (list) => store().edit((draft) => addItem(draft, list, retired(list)));
const remove = (list, id) => store().edit((draft) => deleteItems(draft, list, new Set([id])));

test.each([
  ['thermals', 'T2', ['Plant T3 added at B1: 100 MW at 100 per MWh', 'Plant T2 deleted']],
  ['hydros', 'H1', ['Reservoir H2 added at B1: stores 100', 'Reservoir H1 deleted']],
  ['lines', 'L1', ['Line L2 added: B1–B2, 100 MW', 'Line L1 deleted']],
  ['buses', 'B3', ['Bus B4 added: deficit at 1,000 per MWh', 'Bus B3 deleted']],
])('a new one of the %s is not taken for the one deleted before it', (list, id, told) => {
  store().open(blankCase('Mine'));
  ['buses', 'buses', 'lines', 'hydros', 'thermals'].forEach(add);
  store().open(store().current);
  remove(list, id);
  add(list);
  expect(changes()).toEqual(told);
  store().undo();
  store().undo();
  store().edit((draft) => renameItems(draft, list, new Map([[id, 'New']])));
  expect(changes()).toEqual([expect.stringContaining(`${id} renamed New`)]);
});

test('a copy does not take the name of a deleted copy', () => {
  const copy = () =>
    store().edit((draft) => duplicateItems(draft, 'hydros', new Set(['H']), retired('hydros')));
  copy();
  remove('hydros', 'H-2');
  copy();
  expect(changes()).toEqual(['Reservoir H-3 added: stores 150 m³']);
});

test('building from blank is no change, while a slider is', () => {
  store().open(blankCase('Mine'));
  add('hydros');
  expect(changes()).toEqual([]);
  store().slide({ of: 'demand' }, 1.2);
  add('thermals');
  expect(changes()).toEqual(['Demand +20%']);
  store().undo();
  expect(changes()).toEqual(['Demand +20%']);
  store().redo();
  store().replace(store().original);
  expect([demand(), store().current.hydros.length, store().current.thermals.length]).toEqual([100, 1, 2]);
  expect(changes()).toEqual([]);
});

test('a case that was saved with its blank original opens as built', () => {
  store().open(example, { original: blankCase('Mine') });
  expect(store().original).toBe(example);
});
