import { describe, expect, test } from 'vitest';
import { example, exampleWith, solvers } from '../../../../../../test/support/classroom';
import { referenceCase, referenceOptima, relativeError } from '../../../../../../test/support/engine';
import { METHODS } from '../../../../../engine/model/method';
import { traceTraining } from './trace-training';

const near = (...values) => values.map((value) => expect.closeTo(value, 6));

describe('the first iteration of the example, with inflows 30, 50, 100', () => {
  const { steps } = traceTraining(example, 'hd', [], solvers);
  const operations = (from, to) => steps.slice(from, to).map(({ solve }) => solve.branches[0].operation);

  test('goes forward at stage costs of 0, 400 and 0', () => {
    expect(steps.slice(0, 3).map(({ pass }) => pass)).toEqual(['forward', 'forward', 'forward']);
    expect(operations(0, 3).map(({ inflow }) => inflow[0])).toEqual([30, 50, 100]);
    expect(operations(0, 3).map(({ cost }) => cost)).toEqual(near(0, 400, 0));
    expect(operations(0, 3).map(({ storage }) => storage[0])).toEqual(near(30, 0, 0));
  });

  test('comes back with values of 0, 3,400 and 5,400', () => {
    const solves = steps.slice(3, 6).map(({ solve }) => solve);
    expect(solves.map(({ objective }) => objective)).toEqual(near(0, 3400, 5400));
    expect(solves.map(({ branches }) => branches[0].waterDuals[0])).toEqual(near(0, -100, -100));
  });

  test('makes the cut 2933.33 − 66.67 v', () => {
    const { cut, kept } = steps[6];
    expect(kept).toBe(true);
    expect([cut.intercept, ...cut.slopes]).toEqual(near(8800 / 3, -200 / 3));
  });

  test('then generates 86 MW of hydro and stores 44 m³', () => {
    const [{ inflow, hydro, storage, cost }] = operations(7, 8);
    expect([inflow[0], hydro[0], storage[0], cost]).toEqual(near(100, 86, 44, 280));
  });
});

test('a dual at a kink is the value of one more unit of water, wherever the kink is', () => {
  // With 80 m³, G1 is flat out and G2 is off: one more unit saves G1's 20, one less would cost G2's 100.
  const theCase = exampleWith((draft) => (draft.inflows.seasons[0][0].inflow.H = 80));
  const { solve } = traceTraining(theCase, 'hd', [], solvers).steps[3];
  expect([solve.objective, solve.slopes[0]]).toEqual(near(400, -20));
});

test('follows the user’s openings, and ignores one that no longer exists', () => {
  const { iterations, steps } = traceTraining(example, 'hd', [[0, 7, 1]], solvers);
  expect(iterations[0].openings).toEqual([0, 1, 1]);
  expect(steps[0].solve.branches[0].operation.storage).toEqual(near(100));
});

test.each(METHODS)('%s climbs to the example’s optimum', (method) => {
  const { iterations, converged } = traceTraining(example, method, [], solvers);
  expect(converged).toBe(true);
  expect(iterations.at(-1).lowerBound).toBeCloseTo((method === 'hd' ? 34400 : 41000) / 27, 6);
});

test.each(['hd', 'dh-aggregated'])(
  '%s under risk aversion never overshoots the reference optimum, and comes near it',
  (method) => {
    const { iterations } = traceTraining(referenceCase('cvar'), method, [], solvers);
    const optimum = referenceOptima.cvar[method === 'hd' ? 'hazardDecision' : 'decisionHazard'];
    expect(Math.max(...iterations.map(({ lowerBound }) => lowerBound))).toBeLessThan(optimum * (1 + 1e-7));
    expect(relativeError(iterations.at(-1).lowerBound, optimum)).toBeLessThan(0.01);
  },
);

test('the two-stage LP, with risk inside it, climbs to the augmented method’s optimum', () => {
  const theCase = exampleWith((draft) => (draft.risk = { lambda: 0.5, alpha: 0.4 }));
  const { iterations } = traceTraining(theCase, 'dh-two-stage', [], solvers);
  expect(iterations.at(-1).lowerBound).toBeCloseTo(
    traceTraining(theCase, 'dh-augmented', [], solvers).optimum,
    4,
  );
});

test.each(['one-reservoir', 'cascade', 'cvar'])(
  'a two-stage cut’s slope is the plain sum of its LP’s water duals: %s',
  (name) => {
    const cuts = traceTraining(referenceCase(name), 'dh-two-stage', [], solvers).steps.filter(
      ({ kind }) => kind === 'cut',
    );
    expect(cuts.some(({ cut }) => cut.slopes[0] < 0)).toBe(true);
    for (const { cut, average } of cuts) {
      const [{ branches }] = average.solves;
      const added = branches.reduce((total, { waterDuals }) => total + waterDuals[0], 0);
      expect(added).toBeCloseTo(cut.slopes[0], 5);
    }
  },
);
