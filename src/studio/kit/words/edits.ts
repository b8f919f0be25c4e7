import { describeChange, describeGroup, diffCases, type Case, type Language } from '../../../engine';
import type { CaseDocument } from '../../state/case';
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

/** What was done to `before`, in words. A fuel whose plants all went is one edit. */
export function listEdits(
  before: Case,
  after: Case,
  language: Language,
  deleted?: CaseDocument['deleted'],
): string[] {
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
    if (!isWholeFuel) return describeChange(change)[language];
    const fuel = describeGroup({ by: 'fuel', name })[language];
    return removed.indexOf(name) === index ? text[language].fuelDeleted(fuel, count) : [];
  });
}

/** The first `most`, and then how many are left. */
export const firstEdits = (edits: string[], most: number, language: Language) =>
  edits.length > most ? [...edits.slice(0, most), text[language].more(edits.length - most)] : edits;
