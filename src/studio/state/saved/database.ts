import { type IDBPDatabase, type IDBPTransaction, openDB } from 'idb';
import { embedding } from '../embedding';
import { isIntact, type Sealed } from './seal';
import { reportFailure } from './status';

const DATABASE_NAME = 'headwater';
export type StoreName = 'cases' | 'runs' | 'cuts' | 'values' | 'damaged';
export type Writing = IDBPTransaction<unknown, StoreName[], 'readwrite'>;

type Migration = (
  database: IDBPDatabase,
  upgrade: IDBPTransaction<unknown, string[], 'versionchange'>,
) => unknown;

/** Entry n takes the store from version n to n + 1. Add to the end, and never change one that was released. */
const MIGRATIONS: Migration[] = [
  (database) => {
    for (const name of ['cases', 'runs', 'cuts', 'values']) database.createObjectStore(name);
    database.createObjectStore('damaged', { autoIncrement: true });
  },
];

/** A store that never answers must not keep a case from opening. */
const PATIENCE_MS = 6000;

let connection: Promise<IDBPDatabase> | undefined;

async function connect(): Promise<IDBPDatabase> {
  if (embedding) throw new Error('An embedded screen has no store.');
  const opened = await openDB(DATABASE_NAME, MIGRATIONS.length, {
    async upgrade(upgrading, oldVersion, _newVersion, transaction) {
      for (const migrate of MIGRATIONS.slice(oldVersion)) await migrate(upgrading, transaction);
    },
    // A newer version in another tab can't upgrade the store until this one lets go.
    blocking() {
      opened.close();
      connection = undefined;
    },
    terminated: () => (connection = undefined),
  });
  return opened;
}

export async function database(): Promise<IDBPDatabase> {
  try {
    return await (connection ??= connect());
  } catch (error) {
    connection = undefined;
    throw error;
  }
}

/** The answer from the database, or nothing if it has failed, which the user is told. */
export async function fromDatabase<T>(ask: () => Promise<T>): Promise<T | undefined> {
  try {
    await new Promise((resolve, reject) => {
      const timer = setTimeout(reject, PATIENCE_MS);
      void database()
        .then(resolve, reject)
        .finally(() => clearTimeout(timer));
    });
    return await ask();
  } catch (error) {
    reportFailure(error);
    return undefined;
  }
}

/** All of the writes, or none. */
export async function write<T>(stores: StoreName[], steps: (transaction: Writing) => Promise<T>): Promise<T> {
  const transaction = (await database()).transaction(stores, 'readwrite');
  const ended = transaction.done.catch(() => undefined);
  try {
    const result = await steps(transaction);
    await transaction.done;
    return result;
  } catch (error) {
    try {
      transaction.abort();
    } catch {
      // The browser has aborted it already.
    }
    await ended;
    throw transaction.error ?? error;
  }
}

/** A record as it was found, kept so that the user can still download it. */
export interface DamagedRecord {
  store: StoreName;
  key: IDBValidKey;
  record: unknown;
}

/** Moves a record out of the way of later writes. Nothing is ever deleted for being damaged. */
export function setAside(damaged: DamagedRecord): Promise<void> {
  return write([damaged.store, 'damaged'], async (transaction) => {
    await transaction.objectStore('damaged').add(damaged);
    await transaction.objectStore(damaged.store).delete(damaged.key);
  });
}

/** The value if it is intact; else whatever stands in its place. Neither when there is no such record. */
export async function read<T>(
  store: StoreName,
  key: string,
): Promise<{ value?: T; damaged?: DamagedRecord }> {
  const record: Sealed<T> | undefined = await (await database()).get(store, key);
  if (record === undefined) return {};
  return isIntact(record) ? { value: record.value } : { damaged: { store, key, record } };
}
