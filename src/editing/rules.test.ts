import fc from 'fast-check';
import { expect, test } from 'vitest';
import { edit, expectSeparateChanges, words } from '../../test/support/edits';
import { BUNDLED_CASES, findProblems, stageValues } from '../engine/case';
import { diffCases } from './diff';
import { addItem } from './items';
import { revertChange } from './revert';
import { addRule, copySeries, removeRule, replaceRule, rulesOf, setBase } from './rules';
import { scaleCase } from './scaling';

const { brazil, example } = BUNDLED_CASES;
const outage = (from, to) => ({ is: 'outage', from, to });
const growth = (rate, field = 'demand') => ({ is: 'growth', field, rate, every: 12 });
const spell = (field, from, to, value) => ({ is: 'spell', field, from, to, value });
const onT2 = (...rules) => edit(({ thermals }) => rules.forEach((rule) => addRule(thermals[1], rule)));
const grow = edit(({ buses }) => buses.forEach((bus) => addRule(bus, growth(0.03))));

test.each([
  ['T2 in service from Mar Y3', onT2(outage(1, 26))],
  ['T2 in service until Dec Y1', onT2(outage(13))],
  ['T2 out of service in Feb Y1', onT2(outage(2, 2))],
  ['T2, cost: 50 from Feb Y1 to Apr Y9', onT2(spell('cost', 2, 100, 50))],
  ['T2, cost falls 1.5% a year', onT2(growth(-0.015, 'cost'))],
  ['T3, minimum: 5 from Feb Y1', edit(({ thermals }) => addRule(thermals[2], spell('min', 2, undefined, 5)))],
  ['Demand grows 3% a year', grow],
  ['Carbon price: 90 from Jan Y3', edit((draft) => addRule(draft, spell('carbonPrice', 25, undefined, 90)))],
  [
    'L1, reverse capacity: 9 in Mar Y1',
    edit(({ lines }) => addRule(lines[0], spell('reverseCapacity', 3, 3, 9))),
  ],
])('“%s” is told alone and can be taken back', (sentence, apply) => {
  const after = apply(brazil);
  expect(findProblems(after)).toEqual([]);
  expect(words(brazil, after)).toEqual([sentence]);
  expect(revertChange(after, brazil, diffCases(brazil, after)[0])).toEqual(brazil);
});

test('a slider, a new value and each rule are separate changes, and each is reset alone', () => {
  const ruled = onT2(growth(0.02, 'cost'), spell('max', 3, 4, 1200), outage(7, 8), outage(61));
  const raised = edit(({ thermals }) => setBase(thermals[1], 'max', 1400));
  const after = scaleCase(grow(raised(ruled(brazil))), { of: 'demand' }, 1.1);
  const sentences = [
    'Demand +10%',
    'Demand grows 3% a year',
    'T2, maximum: 1,350 → 1,400',
    'T2, cost grows 2% a year',
    'T2, maximum: 1,200 from Mar Y1 to Apr Y1',
    'T2 out of service from Jul Y1 to Aug Y1',
    'T2 in service until Dec Y5',
  ];
  expectSeparateChanges(brazil, after, sentences);
});

test('a rule that the case was opened with is told as corrected or removed', () => {
  const opened = onT2(outage(7, 8), outage(61))(grow(brazil));
  const after = edit(({ buses, thermals }) => {
    addRule(buses[0], growth(0.02));
    removeRule(thermals[1], outage(7, 8));
    replaceRule(thermals[1], outage(61), outage(73));
  })(opened);
  expect(words(opened, after)).toEqual([
    'SE, demand grows 2% a year (was: grows 3% a year)',
    'T2 in service until Dec Y6 (was: in service until Dec Y5)',
    'Removed: T2 out of service from Jul Y1 to Aug Y1',
  ]);
  const reset = diffCases(opened, after).reduce(
    (theCase, change) => revertChange(theCase, opened, change),
    after,
  );
  expect(reset).toEqual(opened);
});

test('dates follow the case’s calendar and language', () => {
  const weekly = { ...brazil, horizon: { stages: 52, hoursPerStage: 168 } };
  const dated = { ...brazil, horizon: { ...brazil.horizon, firstYear: 2026, firstSeason: 11 } };
  const out = onT2(outage(3, 5));
  expect(words(weekly, out(weekly), 'pt')).toEqual(['T2 fora de operação da semana 3 à semana 5']);
  expect(words(dated, out(dated))).toEqual(['T2 out of service from Jan 2027 to Mar 2027']);
  const added = edit((draft) => {
    addItem(draft, 'thermals');
    addRule(draft.thermals[2], outage(1, 1));
  })(example);
  expect(words(example, added, 'pt')).toEqual([
    'Térmica T3 adicionada: 100 MW a 100 R$/MWh, em operação a partir do estágio 2',
  ]);
});

test('an outage outweighs a later spell, and reaches a limit that is typed later', () => {
  const horizon = { stages: 4 };
  const [plant, line] = [{ max: 9 }, { capacity: 9 }];
  for (const item of [plant, line]) addRule(item, outage(2, 2));
  addRule(plant, spell('max', 2, 3, 7));
  setBase(plant, 'min', 1);
  setBase(line, 'reverseCapacity', 5);
  expect([plant.max, plant.min, line.reverseCapacity].map((series) => stageValues(series, horizon))).toEqual([
    [9, 0, 7, 9],
    [1, 0, 1, 1],
    [5, 0, 5, 5],
  ]);
  setBase(line, 'reverseCapacity', undefined);
  removeRule(line, outage(2, 2));
  expect(line).toEqual({ capacity: 9 });
});

test('resetting a capacity ends its outage in the must-run power too', () => {
  const out = onT2(outage(7, 8), spell('cost', 1, 2, 5))(brazil);
  const reset = edit(({ thermals }) => copySeries(thermals[1], brazil.thermals[1], 'max'))(out);
  expect(words(brazil, reset)).toEqual(['T2, cost: 5 from Jan Y1 to Feb Y1']);
});

test('whatever rules are set, removing them in any order leaves the plant as it was', () => {
  const stage = fc.integer({ min: 1, max: 4 });
  const span = fc
    .tuple(stage, fc.option(stage, { nil: undefined }))
    .map(([from, more]) => [from, more && from + more - 1]);
  const field = fc.constantFrom('cost', 'max', 'min');
  const rule = fc.oneof(
    span.map((ends) => outage(...ends)),
    fc.tuple(field, span, fc.nat(2)).map(([name, ends, value]) => spell(name, ...ends, value)),
    field.map((name) => growth(0.1, name)),
  );
  const plant = { cost: [1, 2], min: 1, max: { byStage: [5, 6] } };
  fc.assert(
    fc.property(fc.array(rule, { maxLength: 7 }), fc.nat(), (rules, pick) => {
      const edited = structuredClone(plant);
      for (const one of rules) addRule(edited, one);
      for (let left = rulesOf(edited); left.length > 0; left = rulesOf(edited))
        removeRule(edited, left[pick % left.length]);
      expect(edited).toEqual(plant);
    }),
    { seed: 2, numRuns: 300 },
  );
});
