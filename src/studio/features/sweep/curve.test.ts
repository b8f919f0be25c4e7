import { expect, test } from 'vitest';
import { findTurns } from './curve';

test.each([
  [[340, 548, 500, 444], 0, ['peak 1']],
  [[340, 548, 300, 444], 0, ['peak 1', 'dip 2']],
  [[340, 400, 380, 444], 0, []],
  [[340, 548, 444], 60, []],
  [[340, 444.0000001, 444], 0, []],
])('the turns of %j ± %d', (means, halfWidth, turns) => {
  const levels = means.map((mean) => ({ mean, halfWidth }));
  expect(findTurns(levels, 1000).map(({ kind, index }) => `${kind} ${index}`)).toEqual(turns);
});
