import { describeChange, diffCases, type Case, type Change, type Language } from '../../../engine';
import type { CaseDocument } from '../../state/case';
import { fuelName } from './labels';
import { defineText } from './language';

const text = defineText({
  en: {
    fuelDeleted: (fuel: string, count: number) => `${fuel}: all ${count} plants deleted`,
    more: (count: number) => `and ${count} more`,
  },
  pt: {
    fuelDeleted: (fuel, count) => `${fuel}: todas as ${count} térmicas excluídas`,
    more: (count) => `e mais ${count}`,
  },
});

export interface WordedEdit {
  words: string;
  changes: Change[];
}

/** What was done to `before`. A fuel whose plants all went is one edit. */
export function editsBetween(
  before: Case,
  after: Case,
  language: Language,
  deleted?: CaseDocument['deleted'],
): WordedEdit[] {
  const changes = diffCases(before, after, deleted);
  const removed = changes.map((change) =>
    change.kind === 'removed' && change.list === 'thermals'
      ? before.thermals.find(({ id }) => id === change.id)?.fuel
      : undefined,
  );
  return changes.flatMap((change, index) => {
    const name = removed[index];
    const count = removed.filter((fuel) => fuel === name).length;
    const isWholeFuel =
      name && count > 1 && count === before.thermals.filter(({ fuel }) => fuel === name).length;
    if (!isWholeFuel) return { words: describeChange(change)[language], changes: [change] };
    const fuel = fuelName(name, language);
    if (removed.indexOf(name) !== index) return [];
    return {
      words: text[language].fuelDeleted(fuel, count),
      changes: changes.filter((_, at) => removed[at] === name),
    };
  });
}

/** The same, in words alone. */
export const listEdits = (...cases: Parameters<typeof editsBetween>) =>
  editsBetween(...cases).map(({ words }) => words);

/** The first `most`, and then how many are left. */
export const firstEdits = (edits: string[], most: number, language: Language) =>
  edits.length > most ? [...edits.slice(0, most), text[language].more(edits.length - most)] : edits;
