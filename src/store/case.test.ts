import { beforeEach, expect, test } from 'vitest';
import { BUNDLED_CASES } from '../case/bundled';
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
