import { produce } from 'immer';
import { expect } from 'vitest';
import { describeChange, diffCases } from '../../src/editing';
import { revertChange } from '../../src/editing/revert';

/** A recipe for a draft, as a function from case to case. */
export const edit = (recipe) => (theCase) => produce(theCase, (draft) => void recipe(draft));

/** The list of changes, as the user reads it. */
export const words = (before, after, language = 'en') =>
  diffCases(before, after).map((change) => describeChange(change)[language]);

/** The changes read as these sentences, and resetting any one of them leaves the others. */
export function expectSeparateChanges(before, after, sentences) {
  expect(words(before, after)).toEqual(sentences);
  diffCases(before, after).forEach((change, index) => {
    expect(words(before, revertChange(after, before, change))).toEqual(sentences.toSpliced(index, 1));
  });
}
