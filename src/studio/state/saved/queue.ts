import { newDocumentId } from '../case';
import type { RunTable } from '../run-table';
import { ownStamps, type SavedCase, writeCase } from './case-records';
import { database } from './database';
import { takeJournals, writeJournal } from './journal';
import { writeRuns } from './run-records';
import { reportFailure, reportIncident, reportWrite, useSavedStatus } from './status';
import { waitingValues, writeValue } from './values';

/** The pause after each round of writes, in which a slider's moves gather into one. */
const REST_MS = 300;

export interface Work extends SavedCase {
  /** Without one, the runs that are saved already stay. */
  table?: RunTable;
}

/** Work that is not in the database yet, by key. It stays here for as long as saving fails. */
export const waiting = new Map<string, Work>();

let round: Promise<void> | undefined;
let isDue = false;
let onFork: ((key: string, copyKey: string) => void) | undefined;

/** Tells `listener` when work had to be saved under a new key, because another tab had changed its record. */
export function watchForks(listener: typeof onFork): void {
  onFork = listener;
}

export function enqueue(key: string, work: Work): void {
  waiting.set(key, { ...work, table: work.table ?? waiting.get(key)?.table });
  useSavedStatus.setState({ unsaved: true });
  void flush();
}

/** Resolves when everything waiting has been tried. */
export function flush(): Promise<void> {
  isDue = true;
  return (round ??= (async () => {
    while (isDue) {
      isDue = false;
      await writeWaiting();
      await new Promise((resolve) => setTimeout(resolve, REST_MS));
    }
    round = undefined;
  })());
}

async function writeWaiting(): Promise<void> {
  let failed = false;
  function fail(error: unknown) {
    failed = true;
    reportFailure(error);
  }
  // Even with nothing to write, a store that opens again ends the warning.
  await database().catch(fail);
  for (const key of [...waiting.keys()]) await writeWork(key).catch(fail);
  for (const key of [...waitingValues.keys()]) await writeValue(key).catch(fail);
  // A stale journal would bring back an older version, and none at all would lose what the database refused.
  if (failed || waiting.size === 0) keepInJournal();
  useSavedStatus.setState({ unsaved: waiting.size > 0, ...(!failed && { failure: undefined }) });
  reportWrite();
}

async function writeWork(key: string): Promise<void> {
  const work = waiting.get(key);
  if (!work) return;
  if (!(await writeCase(key, work))) return fork(key, work);
  if (work.table) await writeRuns(key, work.table);

  const newer = waiting.get(key);
  if (newer === work) waiting.delete(key);
  else if (newer && newer.table === work.table) waiting.set(key, { ...newer, table: undefined });
}

function fork(key: string, work: Work): Promise<void> {
  const copyKey = newDocumentId();
  waiting.set(copyKey, waiting.get(key) ?? work);
  waiting.delete(key);
  onFork?.(key, copyKey);
  reportIncident('forked');
  return writeWork(copyKey);
}

/** Copies the waiting cases, without their runs, to where the next visit finds them. Returns whether it could. */
export function keepInJournal(): boolean {
  return writeJournal(
    [...waiting].map(([key, { table, ...saved }]) => ({ ...saved, key, stamps: ownStamps.get(key) ?? [] })),
  );
}

/** Queues what earlier pages left unsaved, without writing it yet. */
export function adoptJournals(): void {
  for (const { key, stamps, ...saved } of takeJournals()) {
    const freeKey = waiting.has(key) ? newDocumentId() : key;
    ownStamps.set(freeKey, stamps);
    waiting.set(freeKey, saved);
  }
  keepInJournal();
}
