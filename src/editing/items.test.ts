import fc from 'fast-check';
import { produce } from 'immer';
import { expect, test } from 'vitest';
import cascade from '../../test/reference/cascade.json';
import { BUNDLED_CASES } from '../engine/case/bundled';
import { findProblems } from '../engine/case/validate';
import { toPar, toScenarios, withNoise, withOrder } from '../studio/features/editor/edits/inflow-models';
import { addItem, blankCase, deleteItems, duplicateItems, renameItems } from './items';
import { itemsOf, LISTS } from '../engine/case/lists';

const { brazil, example } = BUNDLED_CASES;
const edited = (theCase, recipe) => produce(theCase, (draft) => void recipe(draft));

test('a renamed bus keeps its lines and plants', () => {
  const renamed = edited(brazil, (draft) => renameItems(draft, 'buses', new Map([['SE', 'Sudeste']])));
  expect(renamed.lines[0]).toMatchObject({ from: 'Sudeste', to: 'S' });
  expect(renamed.thermals[0].bus).toBe('Sudeste');
  expect(renamed.hydros[0]).toMatchObject({ id: 'SE', bus: 'Sudeste' });
});

test.each(['Furnas', '__proto__', 'constructor'])('a hydro renamed %s keeps its inflows', (name) => {
  const renamed = edited(brazil, (draft) => renameItems(draft, 'hydros', new Map([['SE', name]])));
  const { initial, seasons } = JSON.parse(JSON.stringify(renamed.inflows));
  expect(Object.entries(initial)[0]).toEqual([name, [41994.8]]);
  expect(Object.entries(seasons[0].openings[0].noise)[0]).toEqual([name, 1.242]);
  expect(edited(renamed, (draft) => renameItems(draft, 'hydros', new Map([[name, 'SE']])))).toEqual(brazil);
});

test('a copy of a hydro has the same inflows', () => {
  const { hydros, inflows } = edited(example, (draft) => duplicateItems(draft, 'hydros', new Set(['H'])));
  expect(hydros.map(({ id }) => id)).toEqual(['H', 'H-2']);
  expect(inflows.seasons[0][1].inflow).toEqual({ H: 50, 'H-2': 50 });
});

test('water flows past a deleted reservoir', () => {
  const hydro = (id, downstream) => ({ ...example.hydros[0], id, downstream });
  const chain = { ...example, hydros: [hydro('A', 'B'), hydro('B', 'C'), hydro('C', 'H'), hydro('H')] };
  const { hydros } = edited(chain, (draft) => deleteItems(draft, 'hydros', new Set(['B', 'C'])));
  expect(hydros.map(({ id, downstream }) => [id, downstream])).toEqual([
    ['A', 'H'],
    ['H', undefined],
  ]);
});

test('any run of additions, copies, renames and deletions leaves a valid case', () => {
  const step = fc.tuple(
    fc.constantFrom('add', 'copy', 'rename', 'delete'),
    fc.constantFrom(...LISTS),
    fc.nat(),
  );
  fc.assert(
    fc.property(
      fc.constantFrom(blankCase('Blank'), example, cascade, brazil),
      fc.array(step),
      (start, steps) => {
        let theCase = start;
        steps.forEach(([action, list, pick], index) => {
          const items = itemsOf(theCase, list);
          const id = items[pick % items.length]?.id;
          const oneBus = theCase.buses.length === 1;
          theCase = edited(theCase, (draft) => {
            if (action === 'add' && !(list === 'lines' && oneBus)) addItem(draft, list);
            if (action === 'copy') duplicateItems(draft, list, new Set([id]));
            if (action === 'rename') renameItems(draft, list, new Map([[id, `name ${index}`]]));
            if (action === 'delete' && !(list === 'buses' && oneBus)) deleteItems(draft, list, new Set([id]));
          });
          expect(findProblems(theCase)).toEqual([]);
        });
      },
    ),
    { seed: 2, numRuns: 60 },
  );
});

test('inflows keep their openings through a change of model', () => {
  const model = toPar(example.inflows);
  expect(model.seasons[0].mean).toEqual({ H: 60 });
  expect(model.seasons[0].openings.map(({ noise }) => noise.H)).toEqual([40, -10, -30]);
  expect(toScenarios(model)).toEqual(example.inflows);
  const flows = toScenarios(withNoise(model, 'multiplicative')).seasons[0].map(({ inflow }) => inflow.H);
  [100, 50, 30].forEach((flow, index) => expect(flows[index]).toBeCloseTo(flow, 8));
});

test('new lags weigh nothing', () => {
  const { initial, seasons } = withOrder(brazil.inflows, 2);
  expect(seasons[0].phi.SE).toEqual([0.6452, 0]);
  expect(initial.S).toEqual([8127, 8127]);
});

test('a spill follows a rename, and passes a deleted hydro on to the next', () => {
  const river = (draft) => {
    const [se, s, ne] = draft.hydros;
    Object.assign(se, { downstream: 'S', spillTo: 'NE' });
    Object.assign(s, { downstream: 'N', spillTo: null });
    ne.downstream = 'N';
  };
  const routes = (recipe) =>
    produce(produce(BUNDLED_CASES.brazil, river), recipe)
      .hydros.map(({ spillTo }) => spillTo)
      .slice(0, 2);
  expect(routes((draft) => renameItems(draft, 'hydros', new Map([['NE', 'Sobradinho']])))).toEqual([
    'Sobradinho',
    null,
  ]);
  expect(routes((draft) => deleteItems(draft, 'hydros', new Set(['NE'])))).toEqual(['N', null]);
  expect(routes((draft) => deleteItems(draft, 'hydros', new Set(['NE', 'N'])))).toEqual([null, null]);
});
