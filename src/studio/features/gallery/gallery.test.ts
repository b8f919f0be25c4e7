import { describe, expect, test } from 'vitest';
import { solvers } from '../../../../test/support/classroom';
import { study } from '../../../../test/support/engine';
import { treeOptimum } from '../../../../test/support/extensive-form';
import { GALLERY_CASES } from '../../../engine/case/gallery';
import { findProblems } from '../../../engine/case/validate';
import { solveTree } from '../classroom/solving/tree';
import { twisted } from './exhibits';

const { cascade, congestion, wind, notice, risk } = GALLERY_CASES;
const policiesOf = (theCase) => solveTree(theCase, 'dh-aggregated', solvers).policies;
const costsOf = (theCase) => Object.values(policiesOf(theCase)).map(({ expectedCost }) => expectedCost);
const close = (values) => values.map((value) => expect.closeTo(value, 6));

test.each(Object.entries(GALLERY_CASES))('%s is trained to its whole-tree optima', async (_, theCase) => {
  expect(findProblems(theCase)).toEqual([]);
  const { trainings } = await study(theCase);
  expect([trainings.planning.lowerBound, trainings.consistent.lowerBound]).toEqual(
    close([treeOptimum(theCase, false), treeOptimum(theCase, true)]),
  );
});

describe('what the gallery says', () => {
  test('cascade: on a rainy first stage H1 keeps its water while G2 runs', () => {
    for (const { stages } of Object.values(policiesOf(cascade))) {
      const [rainy, dry] = stages[0];
      expect([...rainy.turbined, rainy.storage[0], rainy.thermals[1]]).toEqual(close([0, 50, 50, 50]));
      expect(dry.turbined).toEqual(close([50, 50]));
    }
  });

  test('congestion: prices part when the line is full, and only then', () => {
    for (const { stages } of Object.values(policiesOf(congestion))) {
      for (const { inflow, flows, spilled, spotPrice } of stages.flat()) {
        const isWet = inflow[0] > 100;
        expect([Math.abs(flows[0]) > 49.99, spilled[0] > 0.01]).toEqual([isWet, isWet]);
        expect(spotPrice).toEqual(close([isWet ? 0 : 100, 100]));
      }
    }
  });

  test('wind: there is no gap until the rain is made certain', () => {
    expect(costsOf(wind)).toEqual(close([1000, 1000, 1000]));
    const certain = twisted('wind');
    expect(treeOptimum(certain, true)).toBeGreaterThan(1.25 * treeOptimum(certain, false));
  });

  test('notice: one stage less halves the consistent cost, and leaves planning’s', () => {
    const sooner = twisted('notice');
    expect([notice, sooner].map((one) => treeOptimum(one, true))).toEqual(close([1000, 500]));
    expect([notice, sooner].map((one) => costsOf(one)[0])).toEqual(close([250, 250]));
  });

  test('risk: G1 runs in stage 1 only for fear of the drought', () => {
    const cases = [risk, twisted('risk')];
    const [averse, neutral] = cases.map((one) => policiesOf(one).consistent);
    const outcomeOf = ({ stages, expectedCost }) => [
      stages[0][0].thermals[0],
      expectedCost,
      stages[1][1].costSoFar,
    ];
    expect([averse, neutral].map(outcomeOf)).toEqual([close([50, 2000, 2000]), close([0, 1000, 10_000])]);
    expect(cases.map((one) => treeOptimum(one, true))).toEqual(close([2000, 1000]));
  });
});
