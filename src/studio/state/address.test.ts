import { expect, test } from 'vitest';
import { readAddress, writeAddress } from './address';

test.each([
  '#/learn/tree?lang=pt&case=brazil&utm_source=mail',
  '#/learn/tree?lang=pt&case=brazil?utm_source=mail',
  '#/learn/tree/?lang=pt&amp;case=brazil&#038;utm_source=mail',
  '#learn/tree&utm_source=mail&lang=pt&case=brazil',
])('%s keeps its route and its options', (hash) => {
  const { route, options } = readAddress(hash);
  expect([route, Object.fromEntries(options)]).toEqual([
    'learn/tree',
    { lang: 'pt', case: 'brazil', utm_source: 'mail' },
  ]);
});

test('an address reads back as it was written, whatever its options hold', () => {
  const options = new URLSearchParams({ answer: 'R$ 1? &amp; 2' });
  const read = readAddress(writeAddress('learn/exercises/7', '', options));
  expect([read.route, read.options.get('answer')]).toEqual(['learn/exercises/7', 'R$ 1? &amp; 2']);
  expect(writeAddress('results', '')).toBe('results');
});
