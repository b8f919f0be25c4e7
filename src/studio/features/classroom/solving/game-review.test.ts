import { expect, test } from 'vitest';
import { example, solvers } from '../../../../../test/support/classroom';
import { GALLERY_CASES } from '../../../../engine/case/gallery';
import { playGame } from './game';
import { reviewGame } from './game-review';
import { solveTree } from './tree';

const tree = solveTree(example, 'dh-aggregated', solvers);

/** Commits these outputs of G1, and keeps no more water than is left over. */
function review(round, commitments) {
  const moves = commitments.map((power) => ({ commitments: [power], keep: [] }));
  return reviewGame(tree, playGame(example, round, moves, solvers));
}

test('a player who never commits parts from the policy at once, and pays in the last stage', () => {
  // Three inflows of 50 leave 50 MW to G2 at the end. The policy pays 400 a stage for G1.
  const { spent, excess, parted, decisive, stages } = review(1, [0, 0, 0]);
  expect([spent, excess]).toEqual([5000, 3800].map((cost) => expect.closeTo(cost, 6)));
  expect([parted, decisive]).toEqual([0, 2]);
  expect([...stages[0].committed, ...stages[0].kept]).toMatchObject([
    { name: 'G1', yours: 0, theirs: expect.closeTo(20, 6), differs: true },
    { name: 'H', yours: expect.closeTo(50, 6), theirs: expect.closeTo(70, 6), differs: true },
  ]);
});

test('a player who commits only the 10 MW that the last inflow happens to need wins there', () => {
  expect(review(1, [20, 20, 10])).toMatchObject({ excess: expect.closeTo(-200, 6), parted: 2, decisive: 2 });
});

test('a player who does as the policy does never parts from it', () => {
  expect(review(1, [20, 20, 20])).toMatchObject({ excess: 0, parted: undefined, decisive: undefined });
});

function reviewIdle(theCase) {
  const moves = Array(theCase.horizon.stages).fill({ commitments: [], keep: [] });
  return reviewGame(solveTree(theCase, 'dh-aggregated', solvers), playGame(theCase, 1, moves, solvers));
}

test('with two stages’ notice, a player parts from the policy when the plant is set, not when it runs', () => {
  const { parted, orders } = reviewIdle(GALLERY_CASES.notice);
  expect(parted).toBe(1);
  expect(orders.find(({ differs }) => differs)).toMatchObject({ name: 'G1', placedIn: 1, runsIn: 2 });
});

test('a run-of-river plant has no water to keep', () => {
  expect(reviewIdle(GALLERY_CASES.cascade).stages[0].kept.map(({ name }) => name)).toEqual(['H1']);
});
