import { expect, test } from 'vitest';
import { legsOf } from './legs';
import { nextPass, roundEnds } from './schedule';

function passesOf(schedule, from = 0) {
  const passes = [];
  for (let done = from; done < schedule.limit; done += passes.at(-1).width)
    passes.push(nextPass(schedule, done, schedule.limit));
  return passes;
}

test('a round is one wide pass with half of its cuts, and then narrow ones', () => {
  const [wide, ...narrow] = passesOf({ limit: 2048 }, 1024);
  expect(wide).toEqual({ first: 1024, width: 512, isWide: true });
  expect(narrow.map(({ width }) => width)).toEqual(Array(16).fill(32));
  expect(passesOf({ limit: 16 }).map(({ width }) => width)).toEqual(Array(16).fill(1));
});

test.each([1, 5, 160, 256, 600, 1001])(
  'the passes of %i iterations begin those of twice as many',
  (limit) => {
    const passes = passesOf({ limit });
    expect(passes.reduce((sum, { width }) => sum + width, 0)).toBe(limit);
    expect(passesOf({ limit: 2 * limit }).slice(0, passes.length)).toEqual(passes);
    expect(roundEnds({ limit: 2 * limit }).at(-2)).toBe(limit);
  },
);

test('passes of a fixed width make one round, and the last takes what is left', () => {
  expect(passesOf({ limit: 10, width: 4 }).map(({ width }) => width)).toEqual([4, 4, 2]);
  expect(roundEnds({ limit: 10, width: 4 })).toEqual([10]);
});

test('legs take each path once, and three in ten follow the inconsistent policy however narrow the passes', () => {
  const legs = passesOf({ limit: 1000 }).flatMap((pass) => legsOf(pass, true));
  const paths = legs.flatMap(({ first, count, isInconsistent }) =>
    Array.from({ length: count }, (_, at) => [first + at, isInconsistent]),
  );
  expect(paths.map(([path]) => path)).toEqual([...Array(1000).keys()]);
  const inconsistent = (count) => paths.slice(0, count).filter(([, isInconsistent]) => isInconsistent).length;
  expect([inconsistent(10), inconsistent(1000)]).toEqual([3, 300]);
});
