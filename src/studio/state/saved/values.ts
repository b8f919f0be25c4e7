import type { PersistStorage, StorageValue } from 'zustand/middleware';
import { shallow } from 'zustand/shallow';
import { fromDatabase, read, setAside, write } from './database';
import { isIntact, seal, type Sealed } from './seal';
import { type Incident, reportFailure, reportIncident } from './status';

/** By key, the values that the store has not taken yet. */
export const waitingValues = new Map<string, unknown>();

/** Carries the key of each value that a tab writes to all the others. */
const otherTabs = new BroadcastChannel('headwater.values');

/** The checksums of the values that this tab has read or written: the only ones that it may write over. */
const seen = new Set<number>();
const rescuers = new Map<string, (found: never) => void>();

export async function writeValue(key: string): Promise<void> {
  const value = await write(['values', 'damaged'], async (transaction) => {
    const values = transaction.objectStore('values');
    const record: Sealed<StorageValue<never>> | undefined = await values.get(key);
    if (!waitingValues.has(key)) return undefined;
    if (isIntact(record)) {
      if (!seen.has(record.checksum)) rescuers.get(key)?.(record.value.state);
      seen.add(record.checksum);
    } else if (record !== undefined) {
      await transaction.objectStore('damaged').add({ store: 'values', key, record });
      reportIncident('valueDamaged');
    }
    const sealed = seal(waitingValues.get(key));
    seen.add(sealed.checksum);
    await values.put(sealed, key);
    return sealed.value;
  });
  if (value === undefined) return;
  if (waitingValues.get(key) === value) waitingValues.delete(key);
  otherTabs.postMessage(key);
}

interface Persistence {
  getOptions(): { name?: string };
  rehydrate(): unknown;
}

/** A value is one per browser. A tab that kept its older copy would write it over another's work, unseen. */
export function followOtherTabs({ getOptions, rehydrate }: Persistence, incident: Incident): void {
  otherTabs.addEventListener('message', async ({ data: key }) => {
    if (key !== getOptions().name || waitingValues.has(key)) return;
    await rehydrate();
    reportIncident(incident);
  });
}

/**
 * The browser's store as `storage` for zustand's `persist`, for plain data and Float64Arrays.
 * It never throws: a failure or a damaged record is told to the user. If a write finds a value that was never
 * read, `rescue` must take it into the state, which is then written in its place.
 */
export function savedStorage<State>(rescue: (found: State) => void): PersistStorage<State> {
  let saved: State | undefined;

  return {
    async getItem(key) {
      const { value, damaged } = (await read<StorageValue<State>>('values', key).catch(reportFailure)) ?? {};
      // A change made during the read is newer.
      if (waitingValues.has(key)) return null;
      if (damaged) {
        reportIncident('valueDamaged');
        await fromDatabase(() => setAside(damaged));
      }
      if (value) seen.add(seal(value).checksum);
      saved = value?.state;
      return value ?? null;
    },
    async setItem(key, value) {
      // `persist` calls this on every change of the store, whether or not the saved part changed.
      if (shallow(saved, value.state)) return;
      saved = value.state;
      rescuers.set(key, rescue);
      waitingValues.set(key, value);
      await writeValue(key).catch(reportFailure);
    },
    removeItem: (key) =>
      write(['values'], (transaction) => transaction.objectStore('values').delete(key)).catch(reportFailure),
  };
}
