import { expect, test } from 'vitest';
import { riversOf } from './river-layout';

const hydro = (id, routes, maxStorage = 0) => ({ id, maxStorage, ...routes });

test('water runs down the page, a spill is drawn where it parts from the turbines, and a lone hydro is no river', () => {
  const hydros = [
    hydro('Low'),
    hydro('Alone', {}, 9),
    hydro('Canal', { downstream: 'Low', spillTo: null }),
    hydro('Lake', { downstream: 'Canal', spillTo: 'Low' }, 5),
  ];
  const [river, ...others] = riversOf({ horizon: { stages: 1 }, hydros });
  expect(others).toEqual([]);
  expect(river.hydros.map(({ id }) => id)).toEqual(['Lake', 'Canal', 'Low']);
  expect(river.routes.map(({ from, to, isSpill, lane }) => [from, to, isSpill, lane])).toEqual([
    [0, 1, false, 0],
    [1, 2, false, 0],
    [2, 3, false, 0],
    [0, 2, true, 1],
    [1, 3, true, 2],
  ]);
});
