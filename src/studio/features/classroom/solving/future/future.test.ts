import { describe, expect, test } from 'vitest';
import {
  example,
  exampleByEnumeration,
  EXTENDED_CASES,
  solvers,
} from '../../../../../../test/support/classroom';
import { referenceCase, referenceOptima, relativeError } from '../../../../../../test/support/engine';
import { treeOptimum } from '../../../../../../test/support/extensive-form';
import { traceTraining } from '../steps/trace-training';
import { mapCommitment } from './commitment-map';
import { combine, savings, valueAt } from './curve';
import { knowledgeOf } from './knowledge';
import { sliceFuture } from './slice';

const enumerated = exampleByEnumeration();

const learn = (method, problem) =>
  knowledgeOf(traceTraining(example, method, [], solvers), problem, Infinity);

const largestMiss = (curve, costs) =>
  Math.max(...costs.map((cost, storage) => Math.abs(valueAt(curve, storage) - cost)));

describe('the exact future cost of the example', () => {
  test('before the last stage has the corners and water values derived on paper', () => {
    // Inflows of 50 and 30 leave 50 − v and 70 − v to thermal plants: the first 20 at 20, the rest at 100.
    const { exact } = sliceFuture(learn('hd', 1), 0, solvers);
    const near = (x, y) => ({ x: expect.closeTo(x, 6), y: expect.closeTo(y, 6) });
    expect(exact).toEqual([
      near(0, 8800 / 3),
      near(30, 2800 / 3),
      near(50, 400 / 3),
      near(70, 0),
      near(150, 0),
    ]);
    expect(savings(exact).filter((_, index) => index % 2 === 0)).toEqual([
      near(0, 200 / 3),
      near(30, 40),
      near(50, 20 / 3),
      near(70, 0),
    ]);
  });

  test.each([
    ['hd', 0, enumerated.planning[1]],
    ['hd', 1, enumerated.planning[2]],
    ['dh-two-stage', 0, enumerated.consistent[1]],
    ['dh-two-stage', 1, enumerated.consistent[2]],
  ])('with %s after problem %i equals a dynamic programme', (method, problem, costs) => {
    expect(largestMiss(sliceFuture(learn(method, problem), 0, solvers).exact, costs)).toBeLessThan(1e-6);
  });

  test.each([0, 1, 2])(
    'against storage and commitment, after problem %i, equals a dynamic programme',
    (problem) => {
      const { rows, best } = mapCommitment(learn('dh-augmented', problem), 0, 0, solvers);
      const costs = enumerated.committed[problem];
      expect(rows).toHaveLength(21);
      for (const { level, cost } of rows) expect(largestMiss(cost, costs[level])).toBeLessThan(1e-6);
      for (const { x, y } of best) expect(costs[y][x]).toBeCloseTo(enumerated.consistent[problem][x], 6);
    },
  );
});

test.each(['par1-multiplicative', 'cvar'])('cuts stay under the exact curve: %s', (name) => {
  const trace = traceTraining(referenceCase(name), 'dh-aggregated', [], solvers);
  for (const iterations of [1, 5]) {
    const { exact, known } = sliceFuture(knowledgeOf(trace, 3, iterations), 1, solvers);
    const gaps = combine(exact, known, (a, b) => (a - b) / exact[0].y).map(({ y }) => y);
    expect(Math.min(...gaps)).toBeGreaterThan(-1e-6);
    // With only the last stage ahead, the newest cut is exact at its trial point.
    expect(Math.min(...gaps)).toBeLessThan(1e-6);
  }
});

test('under risk aversion, the future before any stage is the reference optimum', () => {
  // With no first-stage plant to pay for, the pre-dispatch's future is the whole hazard-decision problem.
  const reference = referenceCase('cvar');
  const theCase = {
    ...reference,
    thermals: reference.thermals.map((plant) => ({ ...plant, firstStage: false })),
  };
  const trials = [theCase.hydros.map(({ initialStorage }) => initialStorage)];
  const { exact } = sliceFuture(
    { theCase, method: 'dh-augmented', problem: 0, cuts: [], trials },
    0,
    solvers,
  );
  expect(relativeError(valueAt(exact, trials[0][0]), referenceOptima.cvar.hazardDecision)).toBeLessThan(1e-6);
});

test('with wind and uncertain demand, the future is the optimum of the later stages’ tree', () => {
  const theCase = EXTENDED_CASES['wind and uncertain demand'];
  const { exact } = sliceFuture(knowledgeOf(traceTraining(theCase, 'hd', [], solvers), 0, 1), 0, solvers);
  for (const initialStorage of [0, 35, 110]) {
    const later = { ...theCase, horizon: { stages: 2 }, hydros: [{ ...theCase.hydros[0], initialStorage }] };
    expect(valueAt(exact, initialStorage)).toBeCloseTo(treeOptimum(later, false), 5);
  }
});

test('with two stages’ notice, the map prices a commitment in the stage in which it runs', () => {
  // G1 alone is slow. The pre-dispatch fixes it for stage 2, which the map varies, and for stage 1.
  const notice = EXTENDED_CASES['two stages’ notice'];
  const theCase = { ...notice, thermals: notice.thermals.slice(0, 2) };
  const trials = [[40, 0, 0]];
  const { rows, stage } = mapCommitment(
    { theCase, method: 'dh-augmented', problem: 0, cuts: [], trials },
    0,
    0,
    solvers,
  );
  expect(stage).toBe(1);
  for (const { level, cost } of [rows[0], rows[7], rows[20]]) {
    const fixed = { ...theCase.thermals[0], min: [0, level, 0], max: [0, level, 20] };
    const optimum = treeOptimum({ ...theCase, thermals: theCase.thermals.with(0, fixed) }, true);
    expect(valueAt(cost, 40)).toBeCloseTo(optimum, 5);
  }
});
