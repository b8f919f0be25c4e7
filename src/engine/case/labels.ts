import type { Case } from './schema';

/** A case without the words that change no result. */
export function withoutLabels(theCase: Case): Case {
  const thermals = theCase.thermals.map((plant) => ({ ...plant, fuel: '' }));
  const { firstYear, ...horizon } = theCase.horizon;
  return { ...theCase, $schema: '', name: '', notes: '', units: {}, horizon, thermals };
}
