import { isSame } from '../../../engine/basics';
import type { BackedUpCase } from '../../../files/backup-file';
import { newDocumentId } from '../../state/case';
import { type ListedCase, listSaved } from './saved-cases';
import { useRunTable } from '../../state/run-table';
import { openWork, show } from '../../state/saved/autosave';
import type { SavedCase } from '../../state/saved/case-records';
import { loadWork } from '../../state/saved/open';
import { enqueue, flush } from '../../state/saved/queue';
import { useSavedStatus } from '../../state/saved/status';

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

/** Whether the case holds nothing that `backedUp` lacks. Undo steps would be the user's work too. */
function isUntouchedTwin({ document, history }: SavedCase, backedUp: BackedUpCase): boolean {
  const { current, original, bundled, scenarios } = document;
  if (history || scenarios || !isSame(current, original)) return false;
  // A bundled case may have changed between releases, but a renamed one is the user's.
  return (
    isSame(original, backedUp.original) || (bundled !== undefined && original.name === backedUp.original.name)
  );
}

/**
 * Adds the cases that are not here already: each in the place of an untouched twin, or beside any other
 * version of it. Returns how many it added.
 */
export async function restoreCases(cases: BackedUpCase[]): Promise<number> {
  const here = await listSaved();
  const missing = cases.filter((backedUp) => !here.some((entry) => isSameWork(entry, backedUp)));
  const filled = new Set<string>();
  for (const backedUp of missing) {
    const { key, savedAt, settings, ...document } = backedUp;
    const isOpen = key === useSavedStatus.getState().openKey;
    let twin: SavedCase | undefined = isOpen ? openWork() : here.find((entry) => entry.key === key);
    // The list has no undo steps, and only what was loaded may be written over.
    if (twin && !isOpen && isUntouchedTwin(twin, backedUp)) twin = await loadWork(key);
    const isFree = !filled.has(key) && (!twin || isUntouchedTwin(twin, backedUp));
    const work = { document, settings, savedAt };
    if (isFree && isOpen) show(key, { ...work, table: useRunTable.getState() });
    enqueue(isFree ? key : newDocumentId(), work);
    filled.add(key);
  }
  await flush();
  return missing.length;
}
