import { expect, test } from 'vitest';
import { edit, expectSeparateChanges, words as wordsBetween } from '../../test/support/edits';
import { BUNDLED_CASES } from '../engine/case/bundled';
import { diffCases } from './diff';
import { addCanal, addItem, deleteItems, renameItems } from './items';
import { setFirstStage } from './notice';
import { revertChange } from './revert';
import { scaleCase } from './scaling';

const { brazil } = BUNDLED_CASES;
const gas = { by: 'fuel', name: 'Gas' };
const words = (after, language = 'en') => wordsBetween(brazil, after, language);

const EDITS = [
  ['Gas cost +30%', (theCase) => scaleCase(theCase, { of: 'cost', group: gas }, 1.3)],
  ['Inflow −15%', (theCase) => scaleCase(theCase, { of: 'inflow' }, 0.85)],
  ['Starting storage +90%', (theCase) => scaleCase(theCase, { of: 'storage' }, 1.9)],
  ['Diesel made slow', edit((draft) => setFirstStage(draft, { by: 'fuel', name: 'Diesel' }, true))],
  ['Stages: 84 → 72', edit((draft) => (draft.horizon.stages = 72))],
  ['Risk: 50% weight on the worst 20%', edit((draft) => (draft.risk = { lambda: 0.5, alpha: 0.2 }))],
  ['Bus NE renamed Nordeste', edit((draft) => renameItems(draft, 'buses', new Map([['NE', 'Nordeste']])))],
  ['Reservoir N renamed Norte', edit((draft) => renameItems(draft, 'hydros', new Map([['N', 'Norte']])))],
  ['Line L2 deleted', edit((draft) => deleteItems(draft, 'lines', new Set(['L2'])))],
  ['T2, maximum: 1,350 → 1,400.5', edit((draft) => (draft.thermals[1].max = 1400.5))],
  ['Plant T112 added at SE: 100 MWavg at 100 R$/MWh', edit((draft) => addItem(draft, 'thermals'))],
];

test.each([
  ...EDITS,
  ['Reservoir S deleted', edit((draft) => deleteItems(draft, 'hydros', new Set(['S'])))],
  ['Reservoir H5 added at SE: stores 100 MWmonth', edit((draft) => addItem(draft, 'hydros'))],
  ['Discount rate: 0.5% → 0.7%', edit((draft) => (draft.horizon.discountRate = 0.007))],
  ['Bus B6 added: deficit at 4,650 R$/MWh', edit((draft) => addItem(draft, 'buses'))],
  ['Canal C1 added: carries up to 50', edit((draft) => addCanal(draft))],
  ['First year: – → 2027', edit((draft) => (draft.horizon.firstYear = 2027))],
  ['T3, emissions: 0.44 → 0.5', edit((draft) => (draft.thermals[2].emissions = 0.5))],
  ['Carbon price: 0 → 80', edit((draft) => (draft.carbonPrice = 80))],
  ['Final value: – → 200 up to 1,000', edit((draft) => (draft.finalValue = [{ upTo: 1000, value: 200 }]))],
  ['N, spills to: – → out of the system', edit((draft) => (draft.hydros[3].spillTo = null))],
  ['Inflows edited', edit((draft) => (draft.inflows.seasons[3].phi.S = [0.5]))],
])('%s is told alone and can be taken back', (sentence, apply) => {
  const after = apply(brazil);
  expect(words(after)).toEqual([sentence]);
  expect(diffCases(brazil, revertChange(after, brazil, diffCases(brazil, after)[0]))).toEqual([]);
});

test('edits made together are told apart, and each is taken back alone', () => {
  const sentences = EDITS.map(([sentence]) => sentence);
  const after = EDITS.reduce((theCase, [, apply]) => apply(theCase), brazil);
  expectSeparateChanges(brazil, after, sentences);
});

test('an exception to a scaling is told after it, in Portuguese too', () => {
  const { id } = brazil.thermals.find(({ fuel }) => fuel === 'Gas');
  const after = edit((draft) => (draft.thermals.find((plant) => plant.id === id).cost = 1234.5))(
    scaleCase(brazil, { of: 'cost', group: gas }, 1.125),
  );
  expect(words(after, 'pt')).toEqual([
    'Custo (Gás) +12,5%',
    expect.stringMatching(`^${id}, custo: .* → 1.234,5$`),
  ]);
});

test('writing out a default changes nothing', () => {
  expect(words(edit((draft) => (draft.hydros[0].productivity = 1))(brazil))).toEqual([]);
});
