import { expect, it } from 'vitest';
import { referenceCase } from '../../../../test/support/engine';
import { extraTermsIn } from './extra-terms';

it('names the terms beyond the dissertation’s that a case uses', () => {
  expect(extraTermsIn(referenceCase('everything'))).toHaveLength(8);
  expect(extraTermsIn(referenceCase('all-together'))).toEqual(
    expect.arrayContaining(['spillTo', 'finalValue']),
  );
  expect(extraTermsIn(referenceCase('by-stage'))).toEqual([]);
});
