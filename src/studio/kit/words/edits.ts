import { describeChange, diffCases, type Change } from '../../../editing';
import type { Case } from '../../../engine/case';
import type { Language } from '../../../engine/basics';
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
  const fuels = new Map(before.thermals.map(({ id, fuel }) => [id, fuel]));
  const fuelLostBy = (change: Change) =>
    change.kind === 'removed' && change.list === 'thermals' ? fuels.get(change.id) : undefined;
  const retired = new Map<string | undefined, WordedEdit>();
  for (const name of new Set(changes.flatMap((change) => fuelLostBy(change) || []))) {
    const own = changes.filter((change) => fuelLostBy(change) === name);
    if (own.length > 1 && own.length === before.thermals.filter(({ fuel }) => fuel === name).length)
      retired.set(name, {
        words: text[language].fuelDeleted(fuelName(name, language), own.length),
        changes: own,
      });
  }
  return changes.flatMap((change) => {
    const whole = retired.get(fuelLostBy(change));
    if (!whole) return { words: describeChange(change)[language], changes: [change] };
    return whole.changes[0] === change ? whole : [];
  });
}

/** The same, in words alone. */
export const listEdits = (...cases: Parameters<typeof editsBetween>) =>
  editsBetween(...cases).map(({ words }) => words);

/** The first `most`, and then how many are left. */
export const firstEdits = (edits: string[], most: number, language: Language) =>
  edits.length > most ? [...edits.slice(0, most), text[language].more(edits.length - most)] : edits;
