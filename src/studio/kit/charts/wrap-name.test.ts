import { expect, test } from 'vitest';
import { wrapName } from './wrap-name';

test.each([
  ['Gas +30%', ['Gas +30%']],
  ['A line out for six months', ['A line out for', 'six months']],
  ['Northeast wind', ['Northeast wind', '']],
  ['Termopernambucana II', ['Termopernambuc', 'ana II']],
])('“%s” is wrapped with room for its figure', (name, lines) => {
  expect(wrapName(name, 14.5, 4)).toEqual(lines);
});
