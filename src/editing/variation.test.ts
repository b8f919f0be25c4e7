import { describe, expect, test } from 'vitest';
import { edit, words } from '../../test/support/edits';
import { referenceCase } from '../../test/support/engine';
import { BUNDLED_CASES } from '../engine/case/bundled';
import { carryFactors } from '../engine/case/factors';
import { probabilitiesOf } from '../engine/case/openings';
import { findProblems } from '../engine/case/validate';
import { BRAZIL_SCENARIOS } from './brazil-scenarios';
import { diffCases } from './diff';
import { addItem, blankCase, deleteItems, duplicateItems, renameItems } from './items';
import { setFirstStage } from './notice';
import { revertChange } from './revert';
import { scaleCase } from './scaling';
import { factorsOf, variationOf, withVariation } from './variation';

const { brazil, example } = BUNDLED_CASES;
const { lngNotice, northeastWind, loadBlocks, lineOutage } = BRAZIL_SCENARIOS;
const windy = northeastWind.apply(brazil);
const unrelated = (spread) => ({ spread, whenDry: 'neither' });
const steady = unrelated(0);

test.each([
  ['LNG: 2 months’ notice', lngNotice.apply],
  ['3 load blocks', loadBlocks.apply],
  ['L9 out of service from Jan Y2 to Jun Y2', lineOutage.apply],
  ['Wind and sun +50%', (theCase) => scaleCase(theCase, { of: 'wind' }, 1.5)],
  [
    'NE wind varies by ±35%, less when dry',
    (theCase) => withVariation(theCase, 'renewables', 'NE wind', { spread: 0.35, whenDry: 'less' }),
  ],
  ['NE wind no longer varies', (theCase) => withVariation(theCase, 'renewables', 'NE wind', steady)],
  ['NE wind varies by ±20%', (theCase) => withVariation(theCase, 'renewables', 'NE wind', unrelated(0.2))],
  ['SE, demand varies by ±5%', (theCase) => withVariation(theCase, 'buses', 'SE', unrelated(0.05))],
  [
    'SE, demand varies by ±5%, more when dry',
    (theCase) => withVariation(theCase, 'buses', 'SE', { spread: 0.05, whenDry: 'more' }),
  ],
  ['Renewable NE wind deleted', edit((draft) => deleteItems(draft, 'renewables', new Set(['NE wind'])))],
  [
    'Renewable NE wind renamed Ceará',
    edit((draft) => renameItems(draft, 'renewables', new Map([['NE wind', 'Ceará']]))),
  ],
  [
    'SE, final target: – → 1,000 at 50 a unit',
    edit((draft) => (draft.hydros[0].finalTarget = { storage: 1000, cost: 50 })),
  ],
])('%s is told alone and can be taken back', (sentence, apply) => {
  const after = apply(windy);
  expect(findProblems(after)).toEqual([]);
  expect(words(windy, after)).toEqual([sentence]);
  expect(revertChange(after, windy, diffCases(windy, after)[0])).toEqual(windy);
});

test('wind that is more when dry is highest in the driest opening', () => {
  const varied = withVariation(edit((draft) => addItem(draft, 'renewables'))(example), 'renewables', 'R1', {
    spread: 0.2,
    whenDry: 'more',
  });
  const byInflow = varied.inflows.seasons[0].toSorted((a, b) => a.inflow.H - b.inflow.H);
  expect(byInflow.map(({ renewableFactor }) => renewableFactor.R1)).toEqual([1.2, 1, 0.8]);
  expect(variationOf(varied, 'renewables', 'R1')).toEqual({ spread: 0.2, whenDry: 'more' });
});

test('wind that ignores the rain is high and low with each inflow, and leaves no openings behind', () => {
  const farms = edit((draft) => ['renewables', 'renewables'].forEach((list) => addItem(draft, list)))(
    example,
  );
  const one = withVariation(farms, 'renewables', 'R1', unrelated(0.2));
  const both = withVariation(one, 'renewables', 'R2', unrelated(0.5));
  const all = withVariation(both, 'buses', 'Bus', { spread: 0.1, whenDry: 'more' });
  expect(all.inflows.seasons[0].map(({ inflow }) => inflow.H)).toEqual([100, 100, 50, 50, 30, 30]);
  expect(factorsOf(all.inflows, 'renewables', 'R1')).toEqual([1.2, 0.8, 1.2, 0.8, 1.2, 0.8]);
  expect(factorsOf(all.inflows, 'renewables', 'R2')).toEqual([1.5, 0.5, 1.5, 0.5, 1.5, 0.5]);
  expect(factorsOf(all.inflows, 'buses', 'Bus')).toEqual([0.9, 0.9, 1, 1, 1.1, 1.1]);
  expect(words(farms, scaleCase(one, { of: 'inflow' }, 1.1))).toEqual(['Inflow +10%', 'R1 varies by ±20%']);
  expect(withVariation(one, 'renewables', 'R1', steady)).toEqual(farms);
  expect(edit((draft) => deleteItems(draft, 'renewables', new Set(['R1'])))(one).inflows).toEqual(
    example.inflows,
  );
});

test('an opening that is split shares its probability', () => {
  const weighted = edit((draft) => (draft.inflows.seasons[0][0].probability = 0.5))(example);
  const varied = withVariation(weighted, 'buses', 'Bus', unrelated(0.1));
  expect(probabilitiesOf(varied.inflows.seasons[0])).toEqual([0.25, 0.25, 0.125, 0.125, 0.125, 0.125]);
  expect(withVariation(varied, 'buses', 'Bus', steady)).toEqual(weighted);
});

test('demand that ignores the rain still varies under a new inflow model', () => {
  const { inflows } = withVariation(example, 'buses', 'Bus', unrelated(0.1));
  const fresh = { kind: 'scenarios', seasons: [[{ inflow: { H: 9 } }, { inflow: { H: 4 } }]] };
  const [openings] = carryFactors(inflows, fresh, ['H']).seasons;
  expect(openings.map(({ inflow, demandFactor }) => [inflow.H, demandFactor.Bus])).toEqual([
    [9, 1.1],
    [9, 0.9],
    [4, 1.1],
    [4, 0.9],
  ]);
});

test('a case with no hydros has openings for as long as something varies', () => {
  const plain = blankCase('Plain');
  const varied = withVariation(plain, 'buses', 'B1', unrelated(0.1));
  expect(findProblems(varied)).toEqual([]);
  expect(factorsOf(varied.inflows, 'buses', 'B1')).toEqual([1.1, 1, 0.9]);
  expect(words(plain, varied, 'pt')).toEqual(['Demanda varia ±10%']);
  expect(withVariation(varied, 'buses', 'B1', steady)).toEqual(plain);
  expect(revertChange(plain, varied, diffCases(varied, plain)[0])).toEqual(varied);
});

describe('an edit keeps the factors and the notice right', () => {
  const everything = referenceCase('everything');
  const edited = (recipe) => edit(recipe)(everything);
  const firstOpening = ({ inflows }) => inflows.seasons[0].openings[0];

  test.each([
    ['renaming a bus', (c) => renameItems(c, 'buses', new Map([['A', 'Z']])), ['renamed']],
    ['renaming a renewable', (c) => renameItems(c, 'renewables', new Map([['A-wind', 'Z']])), ['renamed']],
    ['copying a renewable', (c) => duplicateItems(c, 'renewables', new Set(['A-wind'])), ['added']],
    ['deleting a renewable', (c) => deleteItems(c, 'renewables', new Set(['A-wind'])), ['removed']],
    ['changing a factor', (c) => (firstOpening(c).demandFactor.A = 2), ['variation']],
  ])('%s is one change, and can be taken back', (_, recipe, kinds) => {
    const after = edited(recipe);
    expect(findProblems(after)).toEqual([]);
    const changes = diffCases(everything, after);
    expect(changes.map(({ kind }) => kind)).toEqual(kinds);
    expect(revertChange(after, everything, changes[0])).toEqual(everything);
  });

  test.each([
    ['deleting a bus', (c) => deleteItems(c, 'buses', new Set(['A']))],
    ['deleting every hydro', (c) => deleteItems(c, 'hydros', new Set(['H1', 'H2', 'H3']))],
    ['making a plant flexible', (c) => setFirstStage(c, { by: 'plant', name: 'A-gas' }, false)],
  ])('%s leaves a valid case, with the other wind as it was', (_, recipe) => {
    const after = edited(recipe);
    expect(findProblems(after)).toEqual([]);
    expect(firstOpening(after).renewableFactor['B-wind']).toBe(0.27);
  });

  test('new inflows take the factors of the old ones that were as dry', () => {
    const scenarios = (openings) => ({ kind: 'scenarios', seasons: [openings] });
    const old = scenarios([
      { inflow: { H: 9 }, demandFactor: { B: 0.8 } },
      { inflow: { H: 1 }, demandFactor: { B: 1.2 } },
    ]);
    const { seasons } = carryFactors(old, scenarios([2, 8, 5].map((H) => ({ inflow: { H } }))), ['H']);
    expect(seasons[0].map(({ demandFactor }) => demandFactor.B)).toEqual([1.2, 0.8, 1]);
  });
});
