import { newDocumentId } from '../case';
import { embedding } from '../embedding';
import type { SavedCase } from './case-records';
import { isIntact, seal, type Sealed } from './seal';

// What must be written at once, even as the page closes, goes to the browser's small synchronous stores.

const OPEN_KEY = 'headwater.open.1';
const JOURNAL_PREFIX = 'headwater.unsaved.1.';
const ownJournal = JOURNAL_PREFIX + newDocumentId();

/** A case that has not reached the database yet. */
export interface JournalEntry extends SavedCase {
  key: string;
  stamps: string[];
}

/** Even naming a store throws where it is blocked. An embedded screen keeps out of it too. */
function unlessBlocked<T>(use: () => T): T | undefined {
  try {
    return embedding ? undefined : use();
  } catch {
    return undefined;
  }
}

/** A reload returns to this tab's case, and a new tab starts from the latest of any tab. */
export function rememberOpenKey(key: string): void {
  unlessBlocked(() => sessionStorage.setItem(OPEN_KEY, key));
  unlessBlocked(() => localStorage.setItem(OPEN_KEY, key));
}

export function recallOpenKey(): string | undefined {
  return unlessBlocked(() => sessionStorage.getItem(OPEN_KEY) ?? localStorage.getItem(OPEN_KEY)) ?? undefined;
}

/** Returns whether it was written. */
export function writeJournal(entries: JournalEntry[]): boolean {
  const written = unlessBlocked(() => {
    if (entries.length === 0) localStorage.removeItem(ownJournal);
    else localStorage.setItem(ownJournal, JSON.stringify(seal(entries)));
    return true;
  });
  return written ?? false;
}

/** Takes over what other pages left unsaved. */
export function takeJournals(): JournalEntry[] {
  const names = unlessBlocked(() => Object.keys(localStorage)) ?? [];
  return names
    .filter((name) => name.startsWith(JOURNAL_PREFIX))
    .flatMap((name) => {
      const journal = unlessBlocked((): Sealed<JournalEntry[]> =>
        JSON.parse(localStorage.getItem(name) ?? ''),
      );
      if (!isIntact(journal)) return [];
      localStorage.removeItem(name);
      return journal.value;
    });
}
