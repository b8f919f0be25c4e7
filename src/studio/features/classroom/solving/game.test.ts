import { expect, test } from 'vitest';
import {
  example,
  exampleWith,
  EXTENDED_CASES,
  ODD_CASES,
  solvers,
} from '../../../../../test/support/classroom';
import { referenceCase, relativeError } from '../../../../../test/support/engine';
import { isOpen, playGame } from './game';
import { sum } from './numbers';
import { solveTree } from './tree';
import { nodesOnPath, pathOf } from './tree-nodes';

test('a player pays for the commitment, and G2 covers what the kept water leaves unmet', () => {
  const [{ operation, costSoFar }] = playGame(
    example,
    1,
    [{ commitments: [10], keep: [120] }],
    solvers,
  ).turns;
  const hydro = 100 + operation.inflow[0] - 120;
  expect(operation.storage[0]).toBeCloseTo(120, 8);
  expect(costSoFar).toBeCloseTo(20 * 10 + 100 * (100 - 10 - hydro), 6);
});

test('a move out of range takes the nearest legal one', () => {
  const [turn] = playGame(example, 1, [{ commitments: [500], keep: [-1] }], solvers).turns;
  expect(turn.operation.thermals).toEqual([20, 0]);
  expect(turn.keep[0].value).toBeCloseTo(100 + turn.operation.inflow[0] - 80, 8);
});

test.each(
  Object.entries({
    example,
    lags: referenceCase('par2-additive'),
    wind: EXTENDED_CASES['wind and uncertain demand'],
    ...ODD_CASES,
  }),
)('copying the consistent policy costs what it costs: %s', (_, theCase) => {
  const tree = solveTree(theCase, 'dh-aggregated', solvers);
  for (const round of [1, 2, 3]) {
    const { openings } = playGame(theCase, round, [], solvers);
    const nodes = nodesOnPath(tree.policies.consistent, pathOf(tree, openings));
    const moves = nodes.map(({ thermals, storage }) => ({
      commitments: [sum(thermals.filter((_, plant) => theCase.thermals[plant].firstStage))],
      keep: storage,
    }));
    const { turns } = playGame(theCase, round, moves, solvers);
    expect(relativeError(turns.at(-1).costSoFar, nodes.at(-1).costSoFar)).toBeLessThan(1e-7);
  }
});

test('a plant with two stages’ notice is committed a stage earlier, and copying the policy costs the same', () => {
  const theCase = EXTENDED_CASES['two stages’ notice'];
  const tree = solveTree(theCase, 'dh-aggregated', solvers);
  for (const round of [1, 2, 3]) {
    const idle = playGame(theCase, round, Array(3).fill({ commitments: [], keep: [] }), solvers);
    const levers = idle.turns.map(({ commitments }) => commitments);
    expect(levers.map((choices) => choices.map(({ name, stage }) => `${name} ${stage + 1}`))).toEqual([
      ['G3 1', 'G1 1', 'G1 2'],
      ['G3 2', 'G1 3'],
      ['G3 3'],
    ]);
    const nodes = nodesOnPath(tree.policies.consistent, pathOf(tree, idle.openings));
    const moves = levers.map((choices, now) => ({
      commitments: choices.map(({ name, stage }) => nodes[stage].thermals[name === 'G1' ? 0 : 2]),
      keep: nodes[now].storage,
    }));
    const { turns } = playGame(theCase, round, moves, solvers);
    expect(relativeError(turns.at(-1).costSoFar, nodes.at(-1).costSoFar)).toBeLessThan(1e-7);
  }
});

test('there is nothing to decide about water that overflows, or about a plant that must run flat out', () => {
  const theCase = exampleWith((draft) => {
    Object.assign(draft.hydros[0], { initialStorage: 150, maxTurbine: 20 });
    draft.thermals[0].min = 20;
  });
  const openChoices = (one) => {
    const [{ commitments, keep }] = playGame(one, 1, [{ commitments: [], keep: [] }], solvers).turns;
    return [...commitments, ...keep].map(isOpen);
  };
  expect([example, theCase].map(openChoices)).toEqual([
    [true, true],
    [false, false],
  ]);
});

test('the pooled slow plants of a case’s only bus go by their own names', () => {
  const theCase = exampleWith((draft) => draft.thermals.push({ ...draft.thermals[0], id: 'G3', cost: 30 }));
  const [{ commitments }] = playGame(theCase, 1, [{ commitments: [], keep: [] }], solvers).turns;
  expect(commitments.map(({ name }) => name)).toEqual(['G1+G3']);
});
