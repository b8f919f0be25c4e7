import { produce } from 'immer';
import { expect, test } from 'vitest';
import { BRAZIL_SCENARIOS } from './brazil-scenarios';
import { BUNDLED_CASES } from '../engine/case/bundled';
import { probabilitiesOf } from '../engine/case/openings';
import { withSpell } from '../engine/case/series';
import { findProblems } from '../engine/case/validate';
import { addBlock, deleteBlocks, withShare } from './blocks';
import { putBack, stageValues, takeOut, withGrowth } from './dated';
import { describeChange } from './describe';
import { diffCases } from './diff';
import { carryFactors } from '../engine/case/factors';
import { addItem, blankCase, deleteItems, renameItems } from './items';
import { revertChange } from './revert';
import { scaleCase } from './scaling';
import { factorsOf, variationOf, withVariation } from './variation';

const { brazil, example } = BUNDLED_CASES;
const { lngNotice, northeastWind, loadBlocks, lineOutage } = BRAZIL_SCENARIOS;
const windy = northeastWind.apply(brazil);
const edit = (recipe) => (theCase) => produce(theCase, (draft) => void recipe(draft, theCase.horizon));
const words = (before, after, language = 'en') =>
  diffCases(before, after).map((change) => describeChange(change)[language]);
const unrelated = (spread) => ({ spread, whenDry: 'neither' });
const steady = unrelated(0);
const grow = edit(({ buses }, horizon) => {
  for (const bus of buses) if (bus.demand) bus.demand = withGrowth(bus.demand, horizon, 0.03, 12);
});

test.each([
  ['LNG: 2 months’ notice', lngNotice.apply],
  ['3 load blocks', loadBlocks.apply],
  ['L9 out of service from Jan Y2 to Jun Y2', lineOutage.apply],
  [
    'T2 in service from Mar Y3',
    edit((draft, horizon) => takeOut(draft.thermals[1], 'thermals', horizon, [0, 25])),
  ],
  [
    'T2 in service until Dec Y1',
    edit((draft, horizon) => takeOut(draft.thermals[1], 'thermals', horizon, [12, 83])),
  ],
  [
    'T2, cost: 50 in Feb Y1',
    edit(({ thermals: [, plant] }, horizon) => (plant.cost = withSpell(plant.cost, horizon, 1, 1, 50))),
  ],
  ['Demand grows 3% a year', grow],
  ['Demand +10%, and grows 3% a year', (theCase) => grow(scaleCase(theCase, { of: 'demand' }, 1.1))],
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

test('growth compounds by whole periods, on top of the seasons', () => {
  expect(stageValues(withGrowth([100, 200], { stages: 5 }, 0.1, 2), { stages: 5 })).toEqual([
    100, 200, 110, 220, 121,
  ]);
});

test('a plant that is put back has the limits that it had, or those beside the spell', () => {
  const plant = { id: 'T', bus: 'B', cost: 1, min: [1, 2], max: 9 };
  const horizon = { stages: 4 };
  const out = produce(plant, (draft) => takeOut(draft, 'thermals', horizon, [1, 2]));
  expect([out.min, out.max]).toEqual([{ byStage: [1, 0, 0, 2] }, { byStage: [9, 0, 0, 9] }]);
  expect(produce(out, (draft) => putBack(draft, 'thermals', horizon, [1, 2], plant))).toEqual(plant);
  expect(produce(out, (draft) => putBack(draft, 'thermals', horizon, [1, 2])).max).toBe(9);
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

test('a new plant is told with its size, price and dates', () => {
  const added = edit((draft, horizon) => {
    addItem(draft, 'thermals');
    takeOut(draft.thermals[2], 'thermals', horizon, [0, 0]);
  })(example);
  expect(words(example, added, 'pt')).toEqual([
    'Térmica T3 adicionada: 100 MW a 100 R$/MWh, em operação a partir do estágio 2',
  ]);
});

test('a case with no hydros has openings for as long as something varies', () => {
  const plain = blankCase('Plain');
  const varied = withVariation(plain, 'buses', 'B1', unrelated(0.1));
  expect(findProblems(varied)).toEqual([]);
  expect(factorsOf(varied.inflows, 'buses', 'B1')).toEqual([1.1, 1, 0.9]);
  expect(words(plain, varied, 'pt')).toEqual(['B1, demanda varia ±10%']);
  expect(withVariation(varied, 'buses', 'B1', steady)).toEqual(plain);
  expect(revertChange(plain, varied, diffCases(varied, plain)[0])).toEqual(varied);
});

test('blocks come and go with their shares and factors in step', () => {
  const four = addBlock(loadBlocks.apply(brazil), 'Night');
  expect(four.horizon.blocks.map(({ share }) => share)).toEqual([0.1, 0.5, 0.2, 0.2]);
  const three = deleteBlocks(four, new Set(['Heavy']));
  expect(three.horizon.blocks.map(({ share }) => share)).toEqual([0.5, 0.2, 0.3]);
  expect(three.buses[0].blockFactors).toEqual([1.08, 0.85, 0.85]);
  expect(withShare(three, 0, [0.5, 0.7]).horizon.blocks[2].share).toEqual([0.3, 0.1]);
  expect(deleteBlocks(three, new Set(['Light', 'Night']))).toEqual(brazil);
});
