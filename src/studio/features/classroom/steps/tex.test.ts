import temml from 'temml';
import { expect, test, vi } from 'vitest';
import { createFormat } from '../../../kit/words/format';
import { texSymbol, TexWriter } from './tex';

// The view store needs a page.
vi.mock('../../../state/view', () => ({}));

const typeset = (tex) => temml.renderToString(tex, { throwOnError: true });

test.each(['G1', 'Três Marias 2', '}\\href{x}{y}', '\\def\\a{\\a}\\a', '100% $_^#~', '<b>&', '水😀'])(
  'the id %s is typeset as the text that it is',
  (name) => {
    const escaped = name
      .replaceAll('&', '&amp;')
      .replaceAll('<', '&lt;')
      .replaceAll('>', '&gt;')
      .replaceAll(' ', '\u00a0');
    expect(typeset(texSymbol({ kind: 'thermal', name }))).toBe(
      `<math><msub><mi>g</mi><mtext>${escaped}</mtext></msub></math>`,
    );
  },
);

test.each([
  ['en', '2,933.33−66.67v'],
  ['pt', '2.933,33−66,67v'],
])('a sum has the numbers of %s, and no term without weight', (language, expected) => {
  const sum = new TexWriter(createFormat(language)).sum([
    { coefficient: 8800 / 3 },
    { coefficient: -200 / 3, factor: { kind: 'storage' } },
    { coefficient: 1e-12, factor: { kind: 'spilled' } },
  ]);
  expect(typeset(sum).replace(/<[^>]*>|\s/g, '')).toBe(expected);
});
