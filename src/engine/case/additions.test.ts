import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { referenceCase } from '../../../test/support/engine';
import { describeProblem } from '../basics/message';
import { additionsIn } from './additions';
import { BRAZIL_SCENARIOS } from '../../editing/brazil-scenarios';
import { BUNDLED_CASES } from './bundled';
import { diffCases } from '../../editing/diff';
import { carryFactors } from './factors';
import { deleteItems, duplicateItems, renameItems } from '../../editing/items';
import { setFirstStage } from '../../editing/notice';
import { revertChange } from '../../editing/revert';
import { seriesAt } from './series';
import { findProblems } from './validate';

const everything = referenceCase('everything');
const edited = (edit) => produce(everything, (draft) => void edit(draft));
const firstOpening = ({ inflows }) => inflows.seasons[0].openings[0];

it.each([
  [
    (c) => (c.horizon.blocks[1].share = 0.5),
    'horizon.blocks: the shares add up to 1.1, in season 1, and must add up to 1',
  ],
  [(c) => (c.horizon.blocks[1].share = { byStage: [0.4, 0.3] }), 'the shares add up to 0.9, in stage 2'],
  [(c) => (c.horizon.blocks[1].id = 'peak'), 'horizon.blocks[1].id: “peak” is used twice'],
  [
    (c) => c.buses[1].blockFactors.pop(),
    'buses[1].blockFactors: needs one factor for each load block: 3, not 2',
  ],
  [(c) => delete c.horizon.blocks, 'buses[0].blockFactors: needs load blocks'],
  [(c) => (firstOpening(c).demandFactor.Z = 1), 'openings[0].demandFactor: there is no bus “Z”'],
  [
    (c) => (firstOpening(c).renewableFactor['A-wnd'] = 1),
    'there is no renewable “A-wnd”; did you mean “A-wind”?',
  ],
  [(c) => (firstOpening(c).demandFactor.A = -1), 'demandFactor.A: must not be negative'],
  [(c) => (c.thermals[2].leadStages = 2), 'thermals[2].leadStages: only a slow plant can need notice'],
  [(c) => (c.thermals[0].leadStages = 13), 'thermals[0].leadStages: must be at most 12'],
  [(c) => (c.renewables[0].bus = 'Z'), 'renewables[0].bus: there is no bus “Z”'],
  [
    (c) => (c.hydros[0].minStorage = 30),
    'hydros[0].minStorage: 30 is above the maximum storage, 22.9, in stage 2',
  ],
  [(c) => (c.hydros[0].initialStorage = 101), 'initialStorage: 101 is above the maximum storage, 100.4'],
  [(c) => (c.lines[0].capacity = { byStage: [] }), 'lines[0].capacity.byStage: must not be empty'],
  [(c) => (c.lines[0].capacity = { byStage: [1, 'x'] }), 'lines[0].capacity.byStage[1]: must be a number'],
  [(c) => (c.lines[0].capacity = { bystage: [1] }), 'unknown field “bystage”; did you mean “byStage”?'],
  [(c) => delete c.hydros[0].finalTarget.cost, 'hydros[0].finalTarget.cost: is missing'],
])('refusal %# names the field', (edit, words) => {
  expect(describeProblem(findProblems(edited(edit))[0], 'en')).toContain(words);
});

it('names the additions that a case uses', () => {
  expect(additionsIn(everything)).toHaveLength(8);
  expect(additionsIn(referenceCase('by-stage'))).toEqual([]);
});

describe('an edit keeps the factors and the notice right', () => {
  it.each([
    ['renaming a bus', (c) => renameItems(c, 'buses', new Map([['A', 'Z']])), ['renamed']],
    ['renaming a renewable', (c) => renameItems(c, 'renewables', new Map([['A-wind', 'Z']])), ['renamed']],
    ['copying a renewable', (c) => duplicateItems(c, 'renewables', new Set(['A-wind'])), ['added']],
    ['deleting a renewable', (c) => deleteItems(c, 'renewables', new Set(['A-wind'])), ['removed']],
    ['changing a factor', (c) => (firstOpening(c).demandFactor.A = 2), ['variation']],
  ])('%s is one change, and can be taken back', (_, edit, kinds) => {
    const after = edited(edit);
    expect(findProblems(after)).toEqual([]);
    const changes = diffCases(everything, after);
    expect(changes.map(({ kind }) => kind)).toEqual(kinds);
    expect(revertChange(after, everything, changes[0])).toEqual(everything);
  });

  it.each([
    ['deleting a bus', (c) => deleteItems(c, 'buses', new Set(['A']))],
    ['deleting every hydro', (c) => deleteItems(c, 'hydros', new Set(['H1', 'H2', 'H3']))],
    ['making a plant flexible', (c) => setFirstStage(c, { by: 'plant', name: 'A-gas' }, false)],
  ])('%s leaves a valid case, with the other wind as it was', (_, edit) => {
    const after = edited(edit);
    expect(findProblems(after)).toEqual([]);
    expect(firstOpening(after).renewableFactor['B-wind']).toBe(0.27);
  });

  it('new inflows take the factors of the old ones that were as dry', () => {
    const scenarios = (openings) => ({ kind: 'scenarios', seasons: [openings] });
    const old = scenarios([
      { inflow: { H: 9 }, demandFactor: { B: 0.8 } },
      { inflow: { H: 1 }, demandFactor: { B: 1.2 } },
    ]);
    const { seasons } = carryFactors(old, scenarios([2, 8, 5].map((H) => ({ inflow: { H } }))), ['H']);
    expect(seasons[0].map(({ demandFactor }) => demandFactor.B)).toEqual([1.2, 0.8, 1]);
  });
});

describe('the scenarios on Brazil', () => {
  const { brazil, example } = BUNDLED_CASES;
  const { northeastWind, loadBlocks, lineOutage } = BRAZIL_SCENARIOS;

  it('each apply once, alone or together, and leave the bundled case as it is', () => {
    const original = structuredClone(brazil);
    let all = brazil;
    for (const scenario of Object.values(BRAZIL_SCENARIOS)) {
      expect([scenario.fits(all), scenario.fits(scenario.apply(brazil))]).toEqual([true, false]);
      all = scenario.apply(all);
      expect(findProblems(all)).toEqual([]);
    }
    expect(additionsIn(all)).toEqual(['leadStages', 'renewables', 'blocks']);
    expect(brazil).toEqual(original);
    expect(northeastWind.fits(example)).toBe(false);
  });

  it('the wind varies by 20% about its mean, and is strongest when the Northeast is driest', () => {
    for (const { openings } of northeastWind.apply(brazil).inflows.seasons) {
      const winds = openings
        .toSorted((a, b) => a.noise.NE - b.noise.NE)
        .map((one) => one.renewableFactor['NE wind']);
      expect([winds[0], winds.at(-1)]).toEqual([1.2, 0.8]);
      expect(winds.reduce((sum, wind) => sum + wind) / winds.length).toBeCloseTo(1, 4);
    }
  });

  it('the load blocks keep the energy', () => {
    const { horizon, buses } = loadBlocks.apply(brazil);
    expect(
      horizon.blocks.reduce((sum, { share }, block) => sum + share * buses[0].blockFactors[block], 0),
    ).toBeCloseTo(1, 12);
  });

  it('the line is out in stages 13 to 18 alone', () => {
    const { horizon, lines } = lineOutage.apply(brazil);
    const out = [...Array(horizon.stages).keys()].filter(
      (stage) => seriesAt(lines[8].capacity, horizon, stage) === 0,
    );
    expect(out).toEqual([12, 13, 14, 15, 16, 17]);
  });
});
