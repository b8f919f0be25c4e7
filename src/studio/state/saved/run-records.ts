import type { Numbers, TrainedPolicies, TrainedPolicy } from '../../../engine/study';
import type { Compared, Outcome } from '../outcome';
import type { RunTable } from '../run-table';
import { database, setAside, write, type Writing } from './database';
import { isIntact, seal, type Sealed } from './seal';
import { reportIncident } from './status';
import { tableOf, type SingleRun } from './upgrade';

// A case's table runs to tens of megabytes. Each run, each comparison and each stage's cuts are a record of their
// own, so that only what changed is written, and no single step holds up the page.

/** Cuts copied in one go. Waiting for each stage alone would queue hundreds of turns behind the charts. */
const BATCH_BYTES = 700_000;

type Headers = Record<string, Omit<TrainedPolicy, 'cuts'> & { stages: number }>;
type Stored<Run> = Omit<Run, 'policies' | 'earlier' | 'unedited'> & { policies?: Headers };
type SingleRecord = Stored<SingleRun> & Partial<Record<'earlier' | 'unedited', Stored<SingleRun>>>;

/** By record, what this tab last read or wrote there. */
const written = new Map<string, WeakRef<object>>();

/** All that a case has in a store. Earlier releases kept its run under the plain key, and an array sorts after any text. */
export const recordsOf = (key: string) => IDBKeyRange.bound([key], [key, []]);

export async function deleteRuns(transaction: Writing, key: string): Promise<void> {
  await transaction.objectStore('runs').delete(key);
  for (const name of ['runs', 'cuts'] as const) await transaction.objectStore(name).delete(recordsOf(key));
}

export async function writeRuns(key: string, { runs, comparisons }: RunTable): Promise<void> {
  const writing = new Map<string, object>();
  await write(['runs', 'cuts'], async (transaction) => {
    const stores = { runs: transaction.objectStore('runs'), cuts: transaction.objectStore('cuts') };
    const [runKeys, cutKeys] = await Promise.all(
      Object.values(stores).map((store) => store.getAllKeys(recordsOf(key))),
    );
    const found = new Set([...runKeys, ...cutKeys].map(String));
    let batched = 0;

    async function put(
      store: keyof typeof stores,
      at: IDBValidKey,
      source: object,
      record: () => unknown,
      bytes = BATCH_BYTES,
    ) {
      writing.set(String(at), source);
      if (found.has(String(at)) && written.get(String(at))?.deref() === source) return;
      const stored = stores[store].put(seal(record()), at);
      // A failure aborts the transaction, which reports it.
      if ((batched += bytes) < BATCH_BYTES) return void stored.catch(() => undefined);
      await stored;
      batched = 0;
    }

    for (const run of runs) {
      let headers: Headers | undefined;
      for (const [name, { cuts, ...policy }] of Object.entries(run.policies ?? {})) {
        headers = { ...headers, [name]: { ...policy, stages: cuts.length } };
        // A view would be stored with the whole of its buffer.
        for (const [stage, values] of cuts.entries())
          await put(
            'cuts',
            [key, `${run.id} ${name}`, stage],
            values,
            () => values.slice(),
            values.byteLength,
          );
      }
      await put('runs', [key, run.id], run, () => ({ ...run, policies: headers }));
    }
    for (const compared of comparisons) await put('runs', [key, compared.id], compared, () => compared);
    const drop = (store: keyof typeof stores, keys: IDBValidKey[]) =>
      keys.filter((at) => !writing.has(String(at))).map((at) => stores[store].delete(at));
    await Promise.all([...drop('runs', [key, ...runKeys]), ...drop('cuts', cutKeys)]);
  });
  for (const [at, source] of writing) written.set(at, new WeakRef(source));
}

/** A damaged record is set aside whole. Where only cuts are damaged, the result is kept without them. */
export async function readRuns(key: string): Promise<RunTable> {
  const transaction = (await database()).transaction(['runs', 'cuts']);
  const store = transaction.objectStore('runs');
  const damaged: [IDBValidKey, unknown][] = [];
  let hasLostCuts = false;

  async function read<T>(at: IDBValidKey): Promise<T | undefined> {
    const record: Sealed<T> | undefined = await store.get(at);
    if (isIntact(record)) return record.value;
    if (record !== undefined) damaged.push([at, record]);
    return undefined;
  }

  async function withCuts<Run extends { policies?: Headers }>(
    { policies: headers, ...run }: Run,
    prefix: string,
  ) {
    const policies: TrainedPolicies = {};
    for (const [name, { stages, ...policy }] of Object.entries(headers ?? {})) {
      const keys = Array.from({ length: stages }, (_, stage) => [key, prefix + name, stage]);
      const saved: (Sealed<Numbers> | undefined)[] = await Promise.all(
        keys.map((at) => transaction.objectStore('cuts').get(at)),
      );
      if (!saved.every(isIntact)) {
        hasLostCuts = true;
        return run;
      }
      saved.forEach(({ value }, stage) => written.set(String(keys[stage]), new WeakRef(value)));
      Object.assign(policies, { [name]: { ...policy, cuts: saved.map(({ value }) => value) } });
    }
    return headers ? { ...run, policies } : run;
  }

  const single = await read<SingleRecord>(key);
  const table: RunTable = single
    ? tableOf({
        ...(await withCuts(single, '')),
        earlier: single.earlier && (await withCuts(single.earlier, 'earlier ')),
        unedited: single.unedited && (await withCuts(single.unedited, 'baseline ')),
      })
    : { runs: [], comparisons: [] };
  for (const at of (await store.getAllKeys(recordsOf(key))).reverse()) {
    const record = await read<Stored<Outcome> | Compared>(at);
    if (!record) continue;
    const item = 'changes' in record ? record : await withCuts(record, `${record.id} `);
    if ('changes' in item) table.comparisons.push(item);
    else table.runs.push(item);
    if ('changes' in item || 'policies' in item) written.set(String(at), new WeakRef(item));
  }

  for (const [at, record] of damaged) await setAside({ store: 'runs', key: at, record });
  if (damaged.length > 0) reportIncident('runDamaged');
  if (hasLostCuts) {
    reportIncident('cutsDamaged');
    await writeRuns(key, table);
  }
  return table;
}
