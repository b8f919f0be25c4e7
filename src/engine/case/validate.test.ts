import { readdirSync, readFileSync } from 'node:fs';
import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { referenceCase } from '../../../test/support/engine';
import { describeProblem } from '../basics/message';
import { BUNDLED_CASES } from './bundled';
import { MOST_PROBLEMS } from './shape-problems';
import { findProblems } from './validate';

function complaints(change, name = 'example', language = 'en') {
  const draft = structuredClone(BUNDLED_CASES[name]);
  change(draft);
  return findProblems(draft).map((problem) => describeProblem(problem, language));
}

const tiers = (...pairs) => pairs.map(([upTo, value]) => ({ upTo, value }));

describe('a valid case', () => {
  const references = readdirSync('test/reference').filter((file) => /(?<!expected)\.json$/.test(file));
  it.each(references)('%s has no problems', (file) => {
    expect(findProblems(JSON.parse(readFileSync(`test/reference/${file}`, 'utf8')))).toEqual([]);
  });

  it.each([
    ['a $schema field', (c) => (c.$schema = 'case.schema.json')],
    ['some probabilities left out', (c) => (c.inflows.seasons[0][0].probability = 0.5)],
    [
      'thirds to six places',
      (c) => c.inflows.seasons[0].forEach((opening) => (opening.probability = 0.333333)),
    ],
    ['no hydros and no inflows', (c) => delete c.hydros && delete c.inflows],
    ['magnitudes from 1e-3 to 1e9', (c) => Object.assign(c.thermals[0], { cost: 1e-3, max: 1e9 })],
  ])('may have %s', (_, change) => expect(complaints(change)).toEqual([]));

  it('may have ten times the stages and plants of Brazil', () => {
    const enlarge = (c) => {
      c.horizon.stages = 840;
      c.thermals = Array.from({ length: 1110 }, (_, index) => ({
        ...c.thermals[index % 111],
        id: `T${index}`,
      }));
    };
    expect(complaints(enlarge, 'brazil')).toEqual([]);
  });

  it.each(['__proto__', 'constructor'])('may call a hydro %s, whose inflows are still checked', (id) => {
    const text = JSON.stringify(BUNDLED_CASES.example).replaceAll('"H"', `"${id}"`);
    expect(findProblems(JSON.parse(text))).toEqual([]);
    expect(findProblems(JSON.parse(text.replace(`"${id}":50`, `"${id}":"x"`)))[0].message.en).toMatch(
      /a number/,
    );
    expect(findProblems(JSON.parse(text.replace(`"${id}":50`, '')))[0].message.en).toMatch(/no entry/);
  });
});

describe('a mistake is named with its field, item and cause', () => {
  it.each([
    [(c) => (c.thermals[1].max = -5), 'thermals[1].max: must not be negative (plant “G2”)'],
    [
      (c) => (c.thermals[1].cost = '1,5'),
      'thermals[1].cost: must be a number, not the text “1,5” (plant “G2”)',
    ],
    [(c) => (c.thermals[1].cost = [1, null]), 'thermals[1].cost[1]: must be a number, not null (plant “G2”)'],
    [(c) => (c.thermals[1].cost = []), 'thermals[1].cost: must not be empty (plant “G2”)'],
    [(c) => (c.thermals[1].cost = 1e13), 'thermals[1].cost: must be at most 1E12 (plant “G2”)'],
    [(c) => delete c.thermals[1].cost, 'thermals[1].cost: is missing (plant “G2”)'],
    [(c) => (c.thermals[0].first_stage = true), /unknown field “first_stage”; did you mean “firstStage”\?/],
    [(c) => (c.horizon.zzz = 1), /^horizon: unknown field “zzz”; the choices are “stages”, /],
    [(c) => (c.horizon.stages = 2.5), 'horizon.stages: must be a whole number, not 2.5'],
    [(c) => (c.horizon.stages = 1e9), 'horizon.stages: must be at most 10,000'],
    [(c) => (c.horizon.reportStages = 4), 'horizon.reportStages: 4 is above the number of stages, 3'],
    [(c) => (c.format = 2), /format 2, .* newer version/],
    [(c) => (c.thermals[1].id = 'G1'), 'thermals[1].id: “G1” is used twice'],
    [
      (c) => (c.hydros[0].bus = 'bus'),
      'hydros[0].bus: there is no bus “bus”; did you mean “Bus”? (hydro “H”)',
    ],
    [(c) => (c.hydros[0].downstream = 'H'), /downstream: the cascade runs in a circle: “H” → “H”/],
    [(c) => (c.hydros[0].downstream = 'Sea'), /downstream: there is no hydro “Sea”/],
    [(c) => (c.hydros[0].spillTo = 'H'), /spillTo: the cascade runs in a circle: “H” → “H”/],
    [(c) => (c.hydros[0].spillTo = 'Sea'), /spillTo: there is no hydro “Sea”/],
    [(c) => (c.thermals[0].emissions = -1), 'thermals[0].emissions: must not be negative (plant “G1”)'],
    [(c) => (c.carbonPrice = [1, '2']), 'carbonPrice[1]: must be a number, not the text “2”'],
    [(c) => (c.horizon.firstYear = 2026.5), 'horizon.firstYear: must be a whole number, not 2,026.5'],
    [(c) => (c.finalValue = tiers([9, 5], [9, 4])), /^finalValue\[1\].upTo: 9 must be above the tier before/],
    [(c) => (c.finalValue = tiers([8, 5], [9, 6])), /^finalValue\[1\].value: 6 is above the tier before/],
    [(c) => (c.hydros[0].initialStorage = 151), /initialStorage: 151 is above the maximum storage, 150/],
    [(c) => (c.hydros[0].minStorage = 101), /initialStorage: 100 is below the minimum storage, 101/],
    [(c) => (c.thermals[0].min = [0, 0, 0, 21]), /min: 21 is above the maximum output, 20, in season 4/],
    [
      (c) => (c.lines = [{ id: 'L', from: 'Bus', to: 'Bus', capacity: 1 }]),
      /two different buses \(line “L”\)/,
    ],
    [(c) => delete c.inflows, /^inflows: is missing/],
    [(c) => (c.inflows.kind = 'arma'), 'inflows.kind: must be “scenarios” or “par”, not the text “arma”'],
    [
      (c) => (c.inflows.seasons[0][1].inflow = {}),
      'inflows.seasons[0][1].inflow: has no entry for hydro “H”',
    ],
    [(c) => (c.inflows.seasons[0][1].inflow.X = 1), /inflow: there is no hydro “X”/],
    [(c) => c.inflows.seasons[0].forEach((opening) => (opening.probability = 0.3)), /add up to 0.9,/],
    [(c) => (c.risk = { lambda: 0.5, alpha: 0 }), 'risk.alpha: must be above 0'],
    [(c) => (c.thermals = Array(1e6).fill(0)), 'thermals: has 1,000,000 entries; the limit is 10,000'],
  ])('%s', (change, expected) => {
    expect(complaints(change)).toEqual([
      typeof expected === 'string' ? expected : expect.stringMatching(expected),
    ]);
  });

  it('finds a minimum above the maximum where lists of unlike lengths meet', () => {
    const change = (c) => {
      c.horizon.stages = 6;
      Object.assign(c.thermals[0], { min: [0, 5], max: [9, 9, 1] });
    };
    expect(complaints(change)).toEqual([expect.stringContaining('in season 6')]);
  });

  it('judges a huge case by its beginning, and by the rest if that is right', () => {
    const withSeries = (entryAt) => (c) => {
      c.thermals = Array.from({ length: 20 }, (_, plant) => ({
        ...c.thermals[0],
        id: `T${plant}`,
        cost: Array.from({ length: 10_000 }, (_, season) => entryAt(plant, season)),
      }));
    };
    const last = 'thermals[19].cost[9999]: must not be negative (plant “T19”)';
    const isLast = (plant, season) => plant === 19 && season === 9999;
    expect(complaints(withSeries((...at) => (isLast(...at) ? -1 : 1)))).toEqual([last]);
    expect(complaints(withSeries((...at) => (isLast(...at) || at.join() === '0,0' ? -1 : 1)))).toEqual([
      'thermals[0].cost[0]: must not be negative (plant “T0”)',
    ]);
  });

  it('follows turbines and spillways alike to find a circle, and lets two routes meet', () => {
    const route = (last) => (c) => {
      const [se, s, ne, n] = c.hydros;
      Object.assign(se, { downstream: s.id, spillTo: ne.id });
      Object.assign(s, { downstream: n.id, spillTo: null });
      Object.assign(ne, { downstream: n.id });
      Object.assign(n, last);
    };
    expect(complaints(route({}), 'brazil')).toEqual([]);
    expect(complaints(route({ spillTo: 'NE' }), 'brazil')).toEqual([
      expect.stringContaining('the cascade runs in a circle: “N” → “NE” → “N”'),
    ]);
  });

  it('wants a past inflow for every lag', () => {
    expect(complaints((c) => c.inflows.seasons[5].phi.S.push(0.1), 'brazil')).toEqual([
      'inflows.initial.S: needs one past inflow for each lag of the model: 2, not 1',
    ]);
  });

  it('speaks Portuguese, numbers included', () => {
    expect(complaints((c) => (c.hydros[0].initialStorage = 1350.5), 'example', 'pt')).toEqual([
      'hydros[0].initialStorage: 1.350,5 está acima do armazenamento máximo, 150 (hidrelétrica “H”)',
    ]);
  });

  it('stops at a readable number of problems', () => {
    expect(complaints((c) => c.thermals.forEach((plant) => (plant.bus = '?')), 'brazil')).toHaveLength(
      MOST_PROBLEMS,
    );
  });
});

describe('in a case that uses blocks, factors, notice and targets', () => {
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
});
