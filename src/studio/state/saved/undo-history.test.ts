import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BUNDLED_CASES } from '../../../engine/case/bundled';
import { addItem, deleteItems } from '../../../editing/items';
import { undoStepOf, useCaseStore } from '../case';
import { applyDelta, deltaBetween } from './delta';
import { openHistory, restoreHistory } from './undo-history';

const { example } = BUNDLED_CASES;
const store = () => useCaseStore.getState();
const throughJson = (value) => JSON.parse(JSON.stringify(value));

function reload() {
  const [{ current, ...details }, history] = throughJson([store(), openHistory()]);
  store().open(current, details);
  restoreHistory(history);
}

test('a delta takes any JSON to any other', () => {
  const key = fc.constantFrom('a', 'to', 'within', 'length', '__proto__');
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 1, '', null),
      fc.array(tie('json'), { maxLength: 3 }),
      fc.array(fc.tuple(key, tie('json')), { maxLength: 3 }).map(Object.fromEntries),
    ),
  }));
  fc.assert(
    fc.property(json, json, (from, to) => {
      expect(applyDelta(from, throughJson(deltaBetween(from, to)))).toEqual(to);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('every step can be undone and redone after a reload', () => {
  store().open(example);
  const seen = [undoStepOf(store())];
  for (const step of [
    () => store().slide({ of: 'inflow' }, 0.8),
    () => store().edit((draft) => deleteItems(draft, 'hydros', new Set(['H']))),
    () => store().edit((draft) => addItem(draft, 'hydros')),
    () => store().edit((draft) => (draft.risk = { lambda: 0.5, alpha: 0.2 })),
    () => store().replace(example),
  ]) {
    step();
    seen.push(undoStepOf(store()));
  }
  for (const [move, steps] of [
    ['undo', seen.toReversed()],
    ['redo', seen],
  ]) {
    for (const step of steps.slice(1)) {
      reload();
      store()[move]();
      expect(undoStepOf(store())).toEqual(step);
    }
  }
});

test('a history as it was first stored still opens', () => {
  store().open(example);
  restoreHistory(
    JSON.parse(`{"redo": [], "undo": [{"within": [["current", {"within": [
      ["name", {"to": "Before"}], ["units", {}], ["thermals", {"start": 0, "removed": 1, "added": []}]]}]]}]}`),
  );
  store().undo();
  const { units, thermals, ...rest } = example;
  expect(store().current).toStrictEqual({ ...rest, name: 'Before', thermals: thermals.slice(1) });
});
