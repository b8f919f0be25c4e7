import { describe, expect, test } from 'vitest';
import { example, exampleWith, ODD_CASES, solvers } from '../../../../../test/support/classroom';
import { treeOptimum } from '../../../../../test/support/extensive-form';
import { BUNDLED_CASES } from '../../../../engine/case/bundled';
import { GALLERY_CASES } from '../../../../engine/case/gallery';
import { findProblems } from '../../../../engine/case/validate';
import { scaleCase } from '../../../../editing';
import { solveTree } from '../solving/tree';
import { EXERCISES, mark, questionsOf } from './questions';
import { dearestOf, setExercises } from './solve';
import { exerciseMark, obstacleIn } from './variant';
import { firstVariants } from './variant-list';

const sheetOf = (theCase, variant = 1) => setExercises(theCase, [variant], solvers)[0];
const answersOf = (sheet, exercise) => questionsOf(sheet, exercise).map(({ answer }) => answer);
const close = (values) => values.map((value) => expect.closeTo(value, 3));
const optimum = (stage) => treeOptimum(stage, false);
const withOpening = (stage, opening) => ({
  ...stage,
  inflows: { kind: 'scenarios', seasons: [[{ ...opening, probability: 1 }]] },
});

/** The independent LP's slope in a reservoir's storage, which must be the same on both sides. */
function slopeOf(stage, name) {
  const [less, here, more] = [-0.1, 0, 0.1].map((change) =>
    optimum({
      ...stage,
      hydros: stage.hydros.map((one) =>
        one.id === name ? { ...one, initialStorage: one.initialStorage + change } : one,
      ),
    }),
  );
  expect(more - here).toBeCloseTo(here - less, 6);
  return (more - here) / 0.1;
}

/** What a unit of water makes in a plant, and in those below it. */
function energyOf(stage, name) {
  const { productivity, downstream } = stage.hydros.find(({ id }) => id === name);
  return productivity * (stage.horizon.hoursPerStage ?? 1) + (downstream ? energyOf(stage, downstream) : 0);
}

function checkAgainstLp(sheet) {
  const { stage, reservoirs, outcomes } = sheet;
  expect(findProblems(stage)).toEqual([]);
  const openings = stage.inflows.seasons[0];
  const known = withOpening(stage, openings[dearestOf(outcomes)]);
  expect(answersOf(sheet, 'waterValue')).toEqual(
    close([optimum(known), ...reservoirs.map(({ name }) => -slopeOf(known, name) / energyOf(stage, name))]),
  );

  const [height, slopes] = [optimum(stage), reservoirs.map(({ name }) => slopeOf(stage, name))];
  const intercept = reservoirs.reduce((sum, { storage }, at) => sum - slopes[at] * storage, height);
  expect(answersOf(sheet, 'cut')).toEqual(close([height, ...slopes, intercept]));

  const [output, gap] = answersOf(sheet, 'gap');
  const fix = (one) => ({
    ...one,
    thermals: one.thermals.with(0, { ...one.thermals[0], min: output, max: output }),
  });
  const mean = (field) =>
    Object.fromEntries(
      Object.keys(openings[0][field] ?? {}).map((id) => [
        id,
        openings.reduce((sum, one) => sum + (one.probability ?? 1 / openings.length) * one[field][id], 0),
      ]),
    );
  const forecast = withOpening(stage, { inflow: mean('inflow'), renewableFactor: mean('renewableFactor') });
  expect([optimum(fix(forecast)), gap]).toEqual(close([optimum(forecast), optimum(fix(stage)) - height]));
}

const CASES = {
  example,
  ...GALLERY_CASES,
  deficit: ODD_CASES['deficit tiers'],
  dated: ODD_CASES['dated values'],
  'two reservoirs in other units': exampleWith((draft) => {
    Object.assign(draft.horizon, { hoursPerStage: 10, volumePerFlow: 2 });
    draft.hydros.push({
      id: 'Up',
      bus: 'Bus',
      maxStorage: 40,
      initialStorage: 9,
      maxTurbine: 15,
      downstream: 'H',
    });
    for (const { inflow } of draft.inflows.seasons[0]) inflow.Up = 5;
  }),
};

describe.each(Object.entries(CASES))('the answers on %s', (_, theCase) => {
  const check = (first, count) => {
    const sheets = setExercises(theCase, firstVariants(first + count - 1).slice(-count), solvers);
    expect(sheets).toHaveLength(count);
    sheets.forEach(checkAgainstLp);
  };
  test('are the independent LP’s', () => check(1, 1));
  test('are the independent LP’s in forty more variants @release', () => check(2, 40));
});

describe('a variant', () => {
  const sheets = setExercises(example, firstVariants(30), solvers);

  test('is the same alone or in a handout, and differs from the others', () => {
    expect(sheetOf(example, 17)).toEqual(sheets[16]);
    expect(new Set(sheets.map(({ stage }) => JSON.stringify(stage))).size).toBe(30);
  });

  test('stays as it was printed', () => {
    const { hydros, buses, thermals } = sheets[6].stage;
    expect([hydros[0].initialStorage, buses[0].demand, ...thermals.map(({ cost }) => cost)]).toEqual([
      10, 105, 14, 100,
    ]);
  });

  test('may be a long student number, whose every digit counts', () => {
    const numbers = [20231234, 1_020231234, 202_020231234, 2 ** 32 + 20231234];
    const stages = setExercises(example, numbers, solvers).map(({ stage }) => JSON.stringify(stage));
    expect(new Set(stages).size).toBe(4);
  });

  test('bears a mark that changes with what its case sets, and with nothing else', () => {
    const scaled = (of, factor) => scaleCase(example, { of }, factor);
    const others = [
      scaled('demand', 1.01),
      scaled('inflow', 1.1),
      scaled('spread', 0.5),
      ...Object.values(GALLERY_CASES),
    ];
    expect(new Set([sheets[0].mark, ...others.map(exerciseMark)]).size).toBe(others.length + 1);
    const same = [
      { ...example, name: 'Homework 1' },
      exampleWith((draft) => (draft.hydros[0].initialStorage = 7)),
      scaleCase(scaled('demand', 1.1), { of: 'demand' }, 1 / 1.1),
    ];
    expect([...same.map(exerciseMark), sheets[29].mark]).toEqual(Array(4).fill(sheets[0].mark));
  });

  test('of the example has whole numbers, water worth something and a gap', () => {
    for (const sheet of sheets) {
      expect(JSON.stringify(sheet.stage)).not.toMatch(/\d\.\d/);
      expect(Math.min(answersOf(sheet, 'waterValue')[1], answersOf(sheet, 'gap')[1])).toBeGreaterThan(1);
    }
  });

  test.each(Object.entries(GALLERY_CASES))(
    'of %s has no answer of zero, and its own answers @release',
    (_, theCase) => {
      const keys = setExercises(theCase, firstVariants(10), solvers).map((sheet) =>
        EXERCISES.flatMap((name) => answersOf(sheet, name)),
      );
      expect(Math.min(...keys.flat().map(Math.abs))).toBeGreaterThan(0.5);
      expect(new Set(keys.map(String)).size).toBe(10);
    },
  );

  test('has the gap that the studio finds for its stage', () => {
    const { planning, inconsistent } = solveTree(sheets[0].stage, 'dh-aggregated', solvers).policies;
    expect(answersOf(sheets[0], 'gap')[1]).toBeCloseTo(inconsistent.expectedCost - planning.expectedCost, 6);
  });
});

test('marking allows for rounding and commas, and knows typical mistakes', () => {
  const sheet = sheetOf(example);
  const [height, slope, intercept] = questionsOf(sheet, 'cut');
  expect(mark(slope, slope.answer.toFixed(2).replace('.', ',').replace('-', '−'))).toBe('right');
  expect(mark(intercept, intercept.answer.toLocaleString('pt-BR'))).toBe('right');
  expect(mark(slope, String(1.02 * slope.answer))).toBe('near');
  expect(mark(slope, String(-slope.answer))).toBe('slopeSign');
  expect(mark(height, String(3 * height.answer))).toBe('notAveraged');
  expect(mark(intercept, String(height.answer))).toBe('notShifted');
  expect(['', 'ten', '123456'].map((typed) => mark(slope, typed))).toEqual(['empty', 'notANumber', 'wrong']);
  expect(['0', '0,00', '0.1'].map((typed) => mark({ answer: 1e-13, mistakes: [] }, typed))).toEqual([
    'right',
    'right',
    'wrong',
  ]);
});

test.each([
  ['20 MW', 20, 'MW', 'right'],
  ['20mw', 20, 'MW', 'right'],
  ['-200/3', -66.6667, 'R$/m³', 'right'],
  ['− 200 / 3 R$/m3', -66.6667, 'R$/m³', 'right'],
  ['-R$ 66,67/m³', -66.6667, 'R$/m³', 'right'],
  ['R$ 8.800/3', 2933.333, 'R$', 'right'],
  ['200/3', -66.6667, 'R$/m³', 'wrong'],
  ['20 kW', 20, 'MW', 'otherUnit'],
  ['20 MWh', 20, 'MW', 'otherUnit'],
  ['100 R$/m³', 100, 'R$/MWh', 'otherUnit'],
  ['20/0', 20, 'MW', 'notANumber'],
  ['40/2/1', 20, 'MW', 'notANumber'],
  ['MW', 20, 'MW', 'notANumber'],
])('“%s” for %d %s is %s', (typed, answer, unit, verdict) => {
  expect(mark({ answer, mistakes: [] }, typed, unit)).toBe(verdict);
});

test('in a cascade, a water value given per unit of water is told from one per unit of energy', () => {
  const sheet = sheetOf(GALLERY_CASES.cascade);
  const [, value] = questionsOf(sheet, 'waterValue');
  expect(mark(value, String(2 * value.answer))).toBe('perVolume');
});

test('a carbon price is part of the plants’ prices', () => {
  const taxed = exampleWith((draft) => {
    draft.carbonPrice = 50;
    draft.thermals[1].emissions = 2;
  });
  expect(sheetOf(taxed)).toEqual(sheetOf(exampleWith((draft) => (draft.thermals[1].cost = 200))));
});

test('a case that can’t give an exercise says why', () => {
  const { brazil } = BUNDLED_CASES;
  const season = { mean: { H: 60 }, phi: { H: [0.5] }, openings: [{ noise: { H: 0 } }] };
  const par = {
    ...example,
    inflows: { kind: 'par', noise: 'additive', initial: { H: [60] }, seasons: [season] },
  };
  const costly = exampleWith((draft) => (draft.hydros[0].spillCost = 1));
  const valued = { ...example, finalValue: [{ upTo: 50, value: 30 }] };
  expect([brazil, par, costly, valued, example].map(obstacleIn)).toEqual([
    'tooLarge',
    'memory',
    'finerTerms',
    'finerTerms',
    undefined,
  ]);

  const missing = (theCase) => {
    const sheet = sheetOf(theCase);
    return EXERCISES.map((name) => questionsOf(sheet, name)).filter((why) => typeof why === 'string');
  };
  expect(missing(ODD_CASES['no room to store'])).toEqual(['noReservoir', 'noReservoir']);
  expect(missing(ODD_CASES['no hydro'])).toEqual(['noReservoir', 'noReservoir', 'certain']);
  expect(missing(ODD_CASES['no first-stage plant'])).toEqual(['noSlowPlant']);
  expect(missing(exampleWith((draft) => (draft.thermals[0].cost = 0)))).toEqual(['noOneGap']);
  expect(sheetOf(exampleWith((draft) => (draft.buses[0].demand = 1000)))).toBeUndefined();
});
