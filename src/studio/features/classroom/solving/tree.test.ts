import { describe, expect, test } from 'vitest';
import {
  example,
  exampleWith,
  EXTENDED_CASES,
  ODD_CASES,
  solvers,
} from '../../../../../test/support/classroom';
import { referenceCase, relativeError, study } from '../../../../../test/support/engine';
import { BUNDLED_CASES } from '../../../../engine/case/bundled';
import { CONSISTENT_METHODS } from '../../../../engine/model/method';
import { POLICIES } from '../../../../engine/results/results';
import { exceededLimits } from './limits';
import { sum } from './numbers';
import { solveTree } from './tree';
import { countForesight, nodesOnPath, pathOf, pathThrough } from './tree-nodes';

const EXACT = { planning: 34400 / 27, inconsistent: 43600 / 27, consistent: 41000 / 27 };

describe('the example’s tree', () => {
  const tree = solveTree(example, 'dh-aggregated', solvers);

  test.each(CONSISTENT_METHODS)('has 27 paths whose costs average to the exact values, with %s', (method) => {
    const { policies } = solveTree(example, method, solvers);
    for (const policy of POLICIES) {
      expect(policies[policy].stages.map(({ length }) => length)).toEqual([3, 9, 27]);
      const costs = Array.from({ length: 27 }, (_, path) =>
        sum(nodesOnPath(policies[policy], path).map(({ thermals: [g1, g2] }) => 20 * g1 + 100 * g2)),
      );
      expect(sum(costs) / 27).toBeCloseTo(EXACT[policy], 6);
      expect(policies[policy].expectedCost).toBeCloseTo(EXACT[policy], 6);
    }
  });

  test('keeps the water and power balances along a path', () => {
    const nodes = nodesOnPath(tree.policies.inconsistent, pathOf(tree, [2, 1, 0]));
    expect(nodes.map(({ inflow }) => inflow[0])).toEqual([30, 50, 100]);
    nodes.forEach(({ inflow, turbined, spilled, storage, thermals }, stage) => {
      const start = nodes[stage - 1]?.storage[0] ?? 100;
      expect(storage[0]).toBeCloseTo(start + inflow[0] - turbined[0] - spilled[0], 8);
      expect(sum(thermals) + turbined[0]).toBeCloseTo(100, 8);
    });
  });

  test('lets only planning give G1 different outputs on the branches of a fork', () => {
    expect(countForesight(tree, 'planning').foreseen).toBeGreaterThan(0);
    expect(countForesight(tree, 'inconsistent')).toEqual({ forks: 13, foreseen: 0 });
    expect(countForesight(tree, 'consistent')).toEqual({ forks: 13, foreseen: 0 });
  });

  test('picking a node keeps the path’s later openings', () => {
    expect(pathThrough(tree.policies.planning, 0, 1, pathOf(tree, [2, 1, 0]))).toBe(pathOf(tree, [1, 1, 0]));
  });
});

test.each(
  Object.entries({
    ...ODD_CASES,
    ...EXTENDED_CASES,
    'fewer reported stages': exampleWith((draft) => (draft.horizon.reportStages = 2)),
    risk: referenceCase('cvar'),
    lags: referenceCase('par2-additive'),
  }),
)('a tree costs what a study reports: %s', async (_, theCase) => {
  const { policies } = solveTree(theCase, 'dh-aggregated', solvers);
  const { simulations } = await study(theCase);
  for (const policy of POLICIES) {
    expect(relativeError(policies[policy].expectedCost, simulations[policy].cost.mean)).toBeLessThan(1e-9);
  }
});

test('a plant with two stages’ notice runs alike wherever the paths parted within those two', () => {
  const { policies } = solveTree(EXTENDED_CASES['two stages’ notice'], 'dh-aggregated', solvers);
  const outputsUnder = (policy, stage, first) =>
    new Set(
      policies[policy].stages[stage].slice(first, first + 9).map(({ thermals }) => thermals[0].toFixed(6)),
    ).size;
  for (const policy of ['inconsistent', 'consistent'])
    expect([
      outputsUnder(policy, 1, 0),
      ...[0, 9, 18].map((first) => outputsUnder(policy, 2, first)),
    ]).toEqual([1, 1, 1, 1]);
  expect(outputsUnder('planning', 2, 0)).toBeGreaterThan(1);
});

test('the Brazilian case is too large to draw, and the example is not', () => {
  expect(exceededLimits(BUNDLED_CASES.brazil)).toEqual(['paths', 'stages', 'openings', 'thermals']);
  expect(exceededLimits(example)).toEqual([]);
});

test('where the consistent policy sets G1 between its limits, the openings’ prices average to G1’s', () => {
  const roomy = exampleWith((draft) => (draft.thermals[0].max = 80));
  const forks = solveTree(roomy, 'dh-aggregated', solvers).policies.consistent.stages.flatMap((nodes) =>
    nodes.flatMap((_, at) => (at % 3 === 0 ? [nodes.slice(at, at + 3)] : [])),
  );
  const marginal = forks.filter(([{ thermals }]) => thermals[0] > 0.01 && thermals[0] < 79.99);
  expect(marginal.length).toBeGreaterThan(0);
  for (const fork of marginal)
    expect(fork.reduce((total, { spotPrice }) => total + spotPrice[0], 0) / 3).toBeCloseTo(20, 4);
});
