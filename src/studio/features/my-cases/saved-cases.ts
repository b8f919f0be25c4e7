import { EXAMPLE_CASE } from '../../../engine/case';
import { newDocumentId, useCaseStore, withOriginal } from '../../state/case';
import { useRunTable } from '../../state/run-table';
import { openWork, show } from '../../state/saved/autosave';
import { ownStamps, readCase, type SavedCase, savedKeys } from '../../state/saved/case-records';
import { type DamagedRecord, database, fromDatabase, write } from '../../state/saved/database';
import { freshWork, loadWork, openBundled } from '../../state/saved/open';
import { enqueue, flush, keepInJournal, waiting, type Work } from '../../state/saved/queue';
import { deleteRuns } from '../../state/saved/run-records';
import { reportWrite, useSavedStatus } from '../../state/saved/status';

export interface ListedCase extends SavedCase {
  key: string;
}

/** The latest first. */
export async function listSaved(): Promise<ListedCase[]> {
  const entries = new Map<string, SavedCase>();
  for (const key of (await fromDatabase(savedKeys)) ?? []) {
    const record = await fromDatabase(() => readCase(key));
    if (record) entries.set(key, record);
  }
  return Array.from(new Map([...entries, ...waiting]), ([key, { document, settings, savedAt }]) => ({
    key,
    document: withOriginal(document),
    settings,
    savedAt,
  })).sort((a, b) => b.savedAt - a.savedAt);
}

function renamed(work: Work, name: string): Work {
  const { current, original } = work.document;
  return {
    ...work,
    document: { ...work.document, current: { ...current, name }, original: { ...original, name } },
    savedAt: Date.now(),
  };
}

export async function renameSaved(key: string, name: string): Promise<void> {
  if (key === useSavedStatus.getState().openKey) {
    useCaseStore.getState().edit((draft) => (draft.name = name));
    return;
  }
  const work = await loadWork(key);
  if (work) enqueue(key, renamed(work, name));
}

export async function duplicateSaved(key: string, name: string): Promise<void> {
  const isOpen = key === useSavedStatus.getState().openKey;
  const work = isOpen ? openWork(useRunTable.getState()) : await loadWork(key);
  if (work) enqueue(newDocumentId(), { ...renamed(work, name), history: undefined });
}

/** If the case is the open one, the example takes its place. */
export async function deleteSaved(key: string): Promise<void> {
  if (key === useSavedStatus.getState().openKey) {
    if (key === 'example') show(key, freshWork(key, EXAMPLE_CASE));
    else await openBundled('example');
  }
  waiting.delete(key);
  await flush();
  await fromDatabase(() =>
    write(['cases', 'runs', 'cuts'], async (transaction) => {
      await transaction.objectStore('cases').delete(key);
      await deleteRuns(transaction, key);
    }),
  );
  ownStamps.delete(key);
  keepInJournal();
  reportWrite();
  // There may be room now for what did not fit.
  await flush();
}

export async function listDamaged(): Promise<DamagedRecord[]> {
  return (await fromDatabase(async () => (await database()).getAll('damaged'))) ?? [];
}

export async function discardDamaged(): Promise<void> {
  await fromDatabase(async () => (await database()).clear('damaged'));
  reportWrite();
}
