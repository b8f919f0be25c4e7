import type { PersistStorage, StorageValue } from 'zustand/middleware';
import { shallow } from 'zustand/shallow';
import { fromDatabase, read, setAside, write } from './database';
import { seal } from './seal';
import { type Incident, reportFailure, reportIncident } from './status';

/** By key, the values that the store has not taken yet. */
export const waitingValues = new Map<string, unknown>();

/** Carries the key of each value that a tab writes to all the others. */
const otherTabs = new BroadcastChannel('headwater.values');

export async function writeValue(key: string): Promise<void> {
  const value = waitingValues.get(key);
  if (value === undefined) return;
  await write(['values'], (transaction) => transaction.objectStore('values').put(seal(value), key));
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
 * It never throws: a failure or a damaged record is told to the user, and reads as nothing saved.
 */
export function savedStorage<State>(): PersistStorage<State> {
  let saved: State | undefined;

  return {
    async getItem(key) {
      const { value, damaged } = (await fromDatabase(() => read<StorageValue<State>>('values', key))) ?? {};
      if (damaged) {
        reportIncident('valueDamaged');
        await fromDatabase(() => setAside(damaged));
      }
      saved = value?.state;
      return value ?? null;
    },
    async setItem(key, value) {
      // `persist` calls this on every change of the store, whether or not the saved part changed.
      if (shallow(saved, value.state)) return;
      saved = value.state;
      waitingValues.set(key, value);
      await writeValue(key).catch(reportFailure);
    },
    removeItem: (key) =>
      write(['values'], (transaction) => transaction.objectStore('values').delete(key)).catch(reportFailure),
  };
}
