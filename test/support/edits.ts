import { produce } from 'immer';
import { describeChange, diffCases } from '../../src/editing';

/** A recipe for a draft, as a function from case to case. */
export const edit = (recipe) => (theCase) => produce(theCase, (draft) => void recipe(draft));

/** The list of changes, as the user reads it. */
export const words = (before, after, language = 'en') =>
  diffCases(before, after).map((change) => describeChange(change)[language]);
