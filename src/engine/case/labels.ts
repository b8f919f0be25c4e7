import type { Case } from './schema';

/** A case without the words that change no result. */
export function withoutLabels(theCase: Case): Case {
  const thermals = theCase.thermals.map((plant) => ({ ...plant, fuel: '' }));
  return { ...theCase, $schema: '', name: '', notes: '', units: {}, thermals };
}
