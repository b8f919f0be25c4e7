import { expect, test } from 'vitest';
import { readList, routeOf, splitRoute } from './route';
import { readVariant, readVariants, writeVariants } from './variant-list';

test('a list takes ranges and pasted student numbers, in the teacher’s order and once each', () => {
  const variants = readVariants(' 20231234\r\n202300001234\t3 – 5; 007, 4,');
  expect(variants).toEqual([20231234, 202300001234, 3, 4, 5, 7]);
  expect(writeVariants(variants)).toBe('20231234, 202300001234, 3-5, 7');
});

test.each([
  ['1, Ana', '“Ana” is neither a variant'],
  ['2023123-4', '“2023123-4”'],
  ['12.345', '“12.345”'],
  ['0', '“0”'],
  ['1234567890123456', '“1234567890123456”'],
  ['1-20231234', 'from 1 to 500 variants'],
  ['1-300, 401-700', 'from 1 to 500 variants'],
  ['', 'from 1 to 500 variants'],
])('the list “%s” is refused', (list, cause) => {
  expect(() => readVariants(list)).toThrow(cause);
});

test('one variant is a whole number', () => {
  expect(readVariant(' 202300001234 ')).toBe(202300001234);
  for (const text of ['0', '1-3', '1e3', '']) expect(() => readVariant(text)).toThrow('is no variant');
});

test.each([[[7]], [[1]], [[20231234]], [[1, 2, 3, 9, 8]]])(
  'the address of the key to %j gives them back',
  (variants) => {
    const { view, given } = splitRoute(routeOf('key', variants).replace('learn/exercises/', ''));
    expect([view, readList(given)]).toEqual(['key', variants]);
  },
);

test('a small number alone in an address counts the variants', () => {
  expect(readList('3')).toEqual([1, 2, 3]);
});
