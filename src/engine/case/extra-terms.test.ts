import { expect, it } from 'vitest';
import { referenceCase } from '../../../test/support/engine';
import { additionsIn } from './extra-terms';

it('names the terms beyond the dissertation’s that a case uses', () => {
  expect(additionsIn(referenceCase('everything'))).toHaveLength(8);
  expect(additionsIn(referenceCase('by-stage'))).toEqual([]);
});
