import { expect, test } from 'vitest';
import { BUNDLED_CASES } from '../../../../engine/case/bundled';
import { AmbiguousInput } from '../../../../files/ambiguity';
import { pasteBlock } from './paste-block';

const { example } = BUNDLED_CASES;
const sheet = {
  columns: [
    { key: 'fuel', title: 'Fuel', kind: 'text', optional: true },
    { key: 'cost', title: 'Cost', kind: 'series' },
    { key: 'firstStage', title: 'Slow', kind: 'flag', fallback: false },
  ],
  pathOf: (row, { key }) => ['thermals', row, key],
};
const paste = (text, { rows = [0, 1], column = 1, decimal } = {}) =>
  pasteBlock(example, sheet, { rows, column }, text, decimal).thermals;
const costs = (...block) => paste(...block).map(({ cost }) => cost);

test('a block lands on the rows in the order in which they are shown', () => {
  const [first, second] = paste('Gas\t5\tsim\r\nCoal\t7\tNão\r\n', { rows: [1, 0], column: 0 });
  expect(first).toEqual({ id: 'G1', bus: 'Bus', fuel: 'Coal', cost: 7, max: 20 });
  expect(second).toEqual({ id: 'G2', bus: 'Bus', fuel: 'Gas', cost: 5, max: 100, firstStage: true });
});

test('the other numbers settle what 1.350 means, or else the user does', () => {
  expect(costs('1.350\n2,5')).toEqual([1350, 2.5]);
  expect(costs('1.350\n2.5')).toEqual([1.35, 2.5]);
  expect(() => paste('1.350\n2')).toThrow(AmbiguousInput);
  expect(costs('1.350\n2', { decimal: 'comma' })).toEqual([1350, 2]);
});

test('an empty row leaves its plant alone', () => {
  expect(costs('\n9')).toEqual([20, 9]);
});

test.each([
  ['1\nabc', 'Row 2, column “Cost”: “abc” is not a number'],
  ['1\tmaybe', 'Row 1, column “Slow”: must be yes or no'],
  ['1\n2\n3', 'The block is 3 × 1 cells, and from this cell there is room for 2 × 2'],
])('%j is refused with its cause', (text, cause) => {
  expect(() => paste(text)).toThrow(cause);
});
