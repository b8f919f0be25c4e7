import { expect, test } from 'vitest';
import { uniform } from './sampling';

test.each([
  ['seed', (index) => [uniform(index, 0, 0, 0), uniform(index + 1, 0, 0, 0)]],
  ['stream', (index) => [uniform(1, 0, index, 0), uniform(1, 1, index, 0)]],
  ['path', (index) => [uniform(1, 0, index, 3), uniform(1, 0, index + 1, 3)]],
  ['stage', (index) => [uniform(1, 0, index, 3), uniform(1, 0, index, 4)]],
])('draws for neighbouring values of %s are uniform and independent', (_, draw) => {
  const cells = Array(100).fill(0);
  for (let index = 0; index < 100_000; index += 2) {
    const [one, other] = draw(index);
    cells[10 * Math.floor(10 * one) + Math.floor(10 * other)]++;
  }
  // The 99.9% point of chi-squared with 99 degrees of freedom is 148.2.
  expect(cells.reduce((sum, count) => sum + (count - 500) ** 2 / 500, 0)).toBeLessThan(148.2);
});
