import { isSame } from '../../../engine/basics';
import type { BackedUpCase } from '../../../files/backup-file';
import { newDocumentId } from '../../state/case';
import { type ListedCase, listSaved } from './saved-cases';
import { enqueue, flush } from '../../state/saved/queue';

/** Every case, even those that the store has refused. */
export async function casesToBackUp(): Promise<BackedUpCase[]> {
  return (await listSaved()).map(({ key, document, settings, savedAt }) => ({
    key,
    savedAt,
    settings,
    ...document,
  }));
}

function isSameWork({ document, settings }: ListedCase, backedUp: BackedUpCase): boolean {
  return isSame(
    [document.current, document.original, document.scenarios ?? [], settings],
    [backedUp.current, backedUp.original, backedUp.scenarios ?? [], backedUp.settings],
  );
}

/** Adds the cases that are not here already, beside any other version of them. Returns how many it added. */
export async function restoreCases(cases: BackedUpCase[]): Promise<number> {
  const here = await listSaved();
  const keys = new Set(here.map(({ key }) => key));
  const missing = cases.filter((backedUp) => !here.some((entry) => isSameWork(entry, backedUp)));
  for (const { key, savedAt, settings, ...document } of missing) {
    enqueue(keys.has(key) ? newDocumentId() : key, { document, settings, savedAt });
    keys.add(key);
  }
  await flush();
  return missing.length;
}
