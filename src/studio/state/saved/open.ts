import { EXAMPLE_CASE, loadBundled, type BundledName, type Case } from '../../../engine/case';
import { isSame } from '../../../engine/basics';
import { type CaseDocument, useCaseStore } from '../case';
import { settingsForNew } from '../effort';
import { embedding } from '../embedding';
import { useRunStore } from '../run';
import { useRunTable } from '../run-table';
import { openWork, saveOpenWork, show, startAutosave } from './autosave';
import { isOwnWork, ownStamps, readCase } from './case-records';
import { fromDatabase } from './database';
import { recallOpenKey } from './journal';
import { adoptPinnedRuns } from './pinned';
import { adoptJournals, enqueue, flush, keepInJournal, waiting, type Work } from './queue';
import { readRuns } from './run-records';
import { useSavedStatus } from './status';
import { waitingValues } from './values';

let started: Promise<void> | undefined;
let latestOpening: object | undefined;

/** The latest version of a case that this tab can reach, which it may from now on write over. */
export async function loadWork(key: string): Promise<Work | undefined> {
  const unsaved = waiting.get(key);
  if (unsaved) return { ...unsaved, table: unsaved.table ?? (await fromDatabase(() => readRuns(key))) };
  const record = await fromDatabase(() => readCase(key));
  if (!record) return undefined;
  ownStamps.set(key, [record.stamp]);
  return { ...record, table: await fromDatabase(() => readRuns(key)) };
}

export function freshWork(bundled: CaseDocument['bundled'], current: Case, original = current): Work {
  const document = { current, original, bundled, sliders: {} };
  return {
    document,
    settings: settingsForNew(useRunStore.getState().settings),
    savedAt: Date.now(),
  };
}

/** A bundled case is there to open even if it was never saved. */
async function findWork(key: string): Promise<Work | undefined> {
  const name = key === 'example' || key === 'brazil' ? key : undefined;
  return (await loadWork(key)) ?? (name && freshWork(name, await loadBundled(name)));
}

async function lastOpened(key = recallOpenKey() ?? 'example'): Promise<{ key: string; work: Work }> {
  const work = await findWork(key);
  return work ? { key, work } : lastOpened('example');
}

/** Brings back the case that was open, and from then on saves as the user goes. Later calls wait for the first. */
export function startSaving(): Promise<void> {
  return (started ??= (async () => {
    if (embedding) return;
    adoptJournals();
    const { key, work } = await lastOpened();

    const { documentId, current } = useCaseStore.getState();
    const isUntouched = documentId === 'example' && current === EXAMPLE_CASE;
    if (isUntouched) show(key, work);
    // What was done in the meantime must not be saved over what it never saw.
    else ownStamps.delete(key);
    startAutosave();
    void flush();
    void adoptPinnedRuns();

    addEventListener('pagehide', keepInJournal);
    addEventListener('beforeunload', (event) => {
      const hasEdits = [...waiting.values()].some(isOwnWork);
      if ((hasEdits && !keepInJournal()) || waitingValues.size > 0) event.preventDefault();
    });
  })());
}

const isOpen = (key: string) => key === useSavedStatus.getState().openKey;

/** Returns false if there is no such case any more, and no `fresh` one to take its key. */
export async function openSaved(key: string, fresh?: Work): Promise<boolean> {
  const opening = (latestOpening = {});
  await startSaving();
  if (isOpen(key)) return true;
  const work = (await findWork(key)) ?? fresh;
  if (work && opening === latestOpening) {
    saveOpenWork({ checkpoint: true });
    show(key, work);
  }
  return work !== undefined;
}

interface Offer {
  /** Whether a saved case will do for the one offered. By default it must be the same. */
  serves?(saved: Case): boolean;
  /** Whether a saved case is just an earlier offer, whose place the new one may take. */
  isEarlierOffer?(saved: Case): boolean;
}

/**
 * Opens a case that a lesson, a card or a course page offers, and piles up no copies of it. A saved copy that holds
 * the user's work is left as it is, and the next key is tried.
 */
export async function openOffered(
  name: string,
  offered: Work,
  { serves = (saved) => isSame(saved, offered.document.current, 1e-12), isEarlierOffer }: Offer = {},
): Promise<unknown> {
  await startSaving();
  const peek = async (key: string) => (isOpen(key) ? openWork(useRunTable.getState()) : findWork(key));
  const { bundled } = offered.document;
  if (bundled && bundled !== 'gallery') {
    const own = await peek(bundled);
    if (own && serves(own.document.current)) return openSaved(bundled);
  }
  for (let copy = 1; ; copy++) {
    const key = copy === 1 ? name : `${name}-${copy}`;
    const saved = await peek(key);
    if (!saved || serves(saved.document.current)) return openSaved(key, offered);
    if (!saved.history && !saved.document.scenarios && isEarlierOffer?.(saved.document.current)) {
      saveOpenWork({ checkpoint: true });
      const work = { ...offered, table: saved.table };
      enqueue(key, work);
      return show(key, work);
    }
  }
}

/** Opens a case beside the saved ones. A run in progress on the one that was open keeps what it has learnt. */
export function openAsNew(
  theCase: Case,
  origin?: Partial<Pick<CaseDocument, 'bundled' | 'original' | 'scenarios'>>,
): void {
  if (useSavedStatus.getState().openKey) saveOpenWork({ checkpoint: true });
  useCaseStore.getState().open(theCase, origin);
}

/** Opens the user's own copy of a bundled case, with its edits and its last run. */
export async function openBundled(name: BundledName): Promise<void> {
  if (embedding) openAsNew(await loadBundled(name), { bundled: name });
  else await openSaved(name);
}
