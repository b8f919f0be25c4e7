import { produce } from 'immer';
import { expect, test } from 'vitest';
import { BUNDLED_CASES } from '../../../../engine/case/bundled';
import { setAt } from '../../../../engine/basics/path';
import { editInBulk } from './bulk';
import { meritOrder } from '../merit/merit-order';

const seasonal = setAt(BUNDLED_CASES.example, ['thermals', 0, 'cost'], [0.1, 300]);
const both = new Set(['G1', 'G2']);
const bulk = (ids, field, edit) =>
  produce(seasonal, (draft) => editInBulk(draft, 'thermals', ids, field, edit)).thermals.map(
    (plant) => plant[field],
  );

test('arithmetic reaches every season of the chosen plants', () => {
  expect(bulk(both, 'cost', { operation: 'percent', value: 10 })).toEqual([[0.11, 330], 110]);
  expect(bulk(new Set(['G1']), 'cost', { operation: 'add', value: 0.2 })).toEqual([[0.3, 300.2], 100]);
});

test('a field that is left out counts with its default', () => {
  expect(bulk(both, 'min', { operation: 'add', value: 5 })).toEqual([5, 5]);
});

test('the merit order ranks a series by its mean', () => {
  expect(meritOrder(seasonal).map(({ plant, from, to }) => [plant.id, from, to])).toEqual([
    ['G2', 0, 100],
    ['G1', 100, 120],
  ]);
});

test('an outage outlasts a new value and an added amount', () => {
  const retired = (base) => ({ base, spells: [{ from: 2, value: 0 }] });
  const plants = setAt(seasonal, ['thermals', 1, 'max'], retired(100));
  const after = (field, edit) =>
    produce(plants, (draft) => editInBulk(draft, 'thermals', both, field, edit)).thermals[1][field];
  expect(after('max', { operation: 'set', value: 70 })).toEqual(retired(70));
  expect(after('max', { operation: 'add', value: 5 })).toEqual(retired(105));
  expect(after('min', { operation: 'add', value: 5 })).toEqual(retired(5));
});

test('the merit order counts carbon', () => {
  const dirty = { ...setAt(BUNDLED_CASES.example, ['thermals', 0, 'emissions'], 0.9), carbonPrice: 100 };
  expect(meritOrder(dirty).map(({ plant, cost }) => [plant.id, cost])).toEqual([
    ['G2', 100],
    ['G1', 110],
  ]);
});
