import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BUNDLED_CASES } from '../src/engine/case/bundled';
import { LANGUAGES } from '../src/engine/basics/message';
import { METHODS } from '../src/engine/model/method';
import { parseCase } from '../src/engine/case/validate';
import { writeTreeLp } from '../src/engine/export/tree-lp';
import { example, exampleWith, ODD_CASES } from './support/classroom';
import { optimumOfFile, referenceCase, referenceOptima, relativeError } from './support/engine';
import { treeOptimum } from './support/extensive-form';
import { richCase, smallCase } from './support/random-case';

const RUNS = Number(process.env.HEADWATER_RANDOM_CASES ?? 100);

function expectTreeOptimum(theCase, language = 'en') {
  const optima = [treeOptimum(theCase, false), treeOptimum(theCase, true)];
  for (const method of METHODS) {
    const exact = optima[method === 'hd' ? 0 : 1];
    const found = optimumOfFile(writeTreeLp(theCase, method, language));
    expect(Math.abs(found - exact)).toBeLessThanOrEqual(1e-6 * Math.max(1, exact));
  }
}

describe.each(Object.keys(referenceOptima))('%s', (name) => {
  const tagOf = (method) => (name === 'everything-cvar' && method === 'dh-aggregated' ? '' : ' @release');
  test.each(METHODS.map((method) => [method, tagOf(method)]))(
    'the file of %s has its optimum%s',
    (method) => {
      const optimum = referenceOptima[name][method === 'hd' ? 'hazardDecision' : 'decisionHazard'];
      expect(relativeError(optimumOfFile(writeTreeLp(referenceCase(name), method)), optimum)).toBeLessThan(
        1e-6,
      );
    },
  );
});

test('random cases have the optimum of the independent LP @release', () => {
  const property = fc.property(fc.oneof(smallCase, richCase), (theCase) => expectTreeOptimum(theCase));
  fc.assert(property, { seed: 5, numRuns: RUNS });
});

test.each(Object.entries(ODD_CASES))(
  'an odd case has the optimum of the independent LP: %s @release',
  (_, odd) => expectTreeOptimum(odd),
);

test('the example reads as a student would write it, with one G1 for the branches of a fork', () => {
  const lines = writeTreeLp(example, 'dh-augmented').split('\n');
  const first = lines.indexOf('\\ Node 5: stage 2, after node 1, probability 0.111111, inflow 50.');
  expect(lines.slice(first + 1, first + 3)).toEqual([
    ' demand_Bus_t2_n5: G1_t2_n1 + G2_t2_n5 + turbined_H_t2_n5 = 100',
    ' water_H_t2_n5: stored_H_t2_n5 - stored_H_t1_n1 + turbined_H_t2_n5 + spilled_H_t2_n5 = 50',
  ]);
  expect(optimumOfFile(lines.join('\n'))).toBeCloseTo(41000 / 27, 6);
});

test('output that must run is paid for, though nothing decides it', () => {
  const fixed = exampleWith((draft) => {
    draft.hydros[0].maxTurbine = 0;
    draft.thermals = [{ id: 'G', bus: 'Bus', cost: 7, min: 100, max: 100 }];
  });
  expect(optimumOfFile(writeTreeLp(fixed, 'hd'))).toBeCloseTo(3 * 700, 6);
});

test('a case with nothing to decide is still a valid file', () => {
  const empty = parseCase({
    format: 1,
    name: '',
    horizon: { stages: 1 },
    buses: [{ id: 'B' }],
    thermals: [],
  });
  expect(optimumOfFile(writeTreeLp(empty, 'hd'))).toBe(0);
});

test.each(LANGUAGES)('any id gives a name of its own that the format allows, in %s', (language) => {
  const ids = ['Três Marias', 'Tres-Marias', 'tres marias', '2', 'e1', 'Inferno', 'NaN', 'End', '水', '火'];
  ids.push('stored_H', 'a\nEnd\n', 'x <= 1 \\', 'L'.repeat(200), `${'L'.repeat(199)}M`);
  const theCase = exampleWith((draft) => {
    draft.name = 'One\r\nMaximize\u2028two';
    draft.horizon.stages = 2;
    draft.thermals = ids.map((id, at) => ({ id, bus: 'Bus', cost: 10 + at, max: 3, firstStage: at % 2 > 0 }));
  });
  expectTreeOptimum(theCase, language);

  const lines = writeTreeLp(theCase, 'hd', language).split('\n');
  const plants = lines.flatMap((line) => /^ 0 <= (.*)_t1_n1 <= 3$/.exec(line)?.[1] ?? []);
  expect(new Set(plants.map((name) => name.toLowerCase())).size).toBe(ids.length);
  expect(plants.slice(0, 6)).toEqual([
    'Tres_Marias',
    'Tres_Marias_2',
    'tres_marias_3',
    '_2',
    '_e1',
    '_Inferno',
  ]);
  expect(lines).toContain('\\ x_2: “火”');
  expect(lines.filter((line) => !line.startsWith('\\')).join(' ')).toMatch(/^[\w .:<>=+-]+$/);
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThan(255);
});

test('a tree that is too large is refused with its size and the limit', () => {
  const long = exampleWith((draft) => (draft.horizon.stages = 9));
  expect(() => writeTreeLp(long, 'hd')).toThrow(
    'has 29,523 nodes, and an LP file of this system can hold 20,000',
  );
  expect(() => writeTreeLp(BUNDLED_CASES.brazil, 'hd')).toThrow(/has over 10\^\d+ nodes/);
});
