import type { PersistStorage, StorageValue } from 'zustand/middleware';
import { shallow } from 'zustand/shallow';
import { fromDatabase, read, setAside, write } from './database';
import { seal } from './seal';
import { reportFailure, reportIncident } from './status';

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
      await write(['values'], (transaction) => transaction.objectStore('values').put(seal(value), key)).catch(
        (error) => {
          saved = undefined;
          reportFailure(error);
        },
      );
    },
    removeItem: (key) =>
      write(['values'], (transaction) => transaction.objectStore('values').delete(key)).catch(reportFailure),
  };
}
