import type { Numbers, TrainedPolicies, TrainedPolicy } from '../../../engine/study';
import type { Outcome } from '../outcome';
import { database, setAside, write, type Writing } from './database';
import { isIntact, seal, type Sealed } from './seal';
import { reportIncident } from './status';
import { upgraded } from './upgrade';

// Cuts run to tens of megabytes. Each stage's are a record of their own, so that no single step holds up the page.

/** Cuts copied in one go. Waiting for each stage alone would queue hundreds of turns behind the charts. */
const BATCH_BYTES = 700_000;

interface RunRecord extends Omit<Outcome, 'policies' | 'earlier' | 'unedited'> {
  policies?: Record<string, Omit<TrainedPolicy, 'cuts'> & { stages: number }>;
  earlier?: RunRecord;
  unedited?: RunRecord;
}

/** Before a policy's name, in the keys of the cuts of the runs that are saved along with the one on show. */
const EARLIER = 'earlier ';
const BASELINE = 'baseline ';

type CutsKey = [key: string, policy: string, stage: number];

/** By case, the cuts that this tab last wrote. Most are saved again unchanged: when a run ends, and with the run it replaced. */
const written = new Map<string, Map<string, WeakRef<Numbers>>>();

/** Cuts are keyed by case, policy and stage, and an array sorts after any text. */
const cutsOf = (key: string) => IDBKeyRange.bound([key], [key, []]);

export function deleteCuts(transaction: Writing, key: string): Promise<void> {
  return transaction.objectStore('cuts').delete(cutsOf(key));
}

export async function writeRun(key: string, outcome: Outcome): Promise<void> {
  const writing = new Map<string, WeakRef<Numbers>>();
  await write(['runs', 'cuts'], async (transaction) => {
    const store = transaction.objectStore('cuts');
    const found = new Map((await store.getAllKeys(cutsOf(key))).map((one) => [String(one), one]));
    let batched = 0;

    async function writeStage(cutsKey: CutsKey, values: Numbers) {
      const name = String(cutsKey);
      writing.set(name, new WeakRef(values));
      if (found.has(name) && written.get(key)?.get(name)?.deref() === values) return;
      // A view would be stored with the whole of its buffer.
      const own = values.byteLength === values.buffer.byteLength ? values : values.slice();
      const stored = store.put(seal(own), cutsKey);
      batched += values.byteLength;
      // A failure aborts the transaction, which reports it.
      if (batched < BATCH_BYTES) return void stored.catch(() => undefined);
      await stored;
      batched = 0;
    }

    async function writeCuts(
      { policies, earlier, unedited, ...rest }: Outcome,
      prefix = '',
    ): Promise<RunRecord> {
      const record: RunRecord = rest;
      for (const [name, { cuts, ...policy }] of Object.entries(policies ?? {})) {
        record.policies = { ...record.policies, [name]: { ...policy, stages: cuts.length } };
        for (const [stage, values] of cuts.entries()) await writeStage([key, prefix + name, stage], values);
      }
      if (earlier) record.earlier = await writeCuts(earlier, EARLIER);
      if (unedited) record.unedited = await writeCuts(unedited, BASELINE);
      return record;
    }

    await transaction.objectStore('runs').put(seal(await writeCuts(outcome)), key);
    await Promise.all(
      [...found].flatMap(([name, cutsKey]) => (writing.has(name) ? [] : store.delete(cutsKey))),
    );
  });
  written.set(key, writing);
}

/** A damaged run is set aside whole. Where only cuts are damaged, the result is kept without them. */
export async function readRun(key: string): Promise<Outcome | undefined> {
  // Another tab may have written since.
  written.delete(key);
  const transaction = (await database()).transaction(['runs', 'cuts']);
  const record: Sealed<RunRecord> | undefined = await transaction.objectStore('runs').get(key);
  if (record === undefined) return undefined;
  if (!isIntact(record)) {
    await setAside({ store: 'runs', key, record });
    reportIncident('runDamaged');
    return undefined;
  }

  let hasLostCuts = false;
  async function withCuts(
    { policies: headers, earlier, unedited, ...rest }: RunRecord,
    prefix = '',
  ): Promise<Outcome> {
    const outcome: Outcome = rest;
    if (earlier) outcome.earlier = await withCuts(earlier, EARLIER);
    if (unedited) outcome.unedited = await withCuts(unedited, BASELINE);
    if (!headers) return upgraded(outcome);
    const policies: TrainedPolicies = {};
    for (const [name, { stages, ...policy }] of Object.entries(headers)) {
      const cuts = await Promise.all(
        Array.from({ length: stages }, async (_, stage) => {
          const saved: Sealed<Numbers> | undefined = await transaction
            .objectStore('cuts')
            .get([key, prefix + name, stage]);
          return isIntact(saved) ? saved.value : undefined;
        }),
      );
      if (cuts.includes(undefined)) {
        hasLostCuts = true;
        return upgraded(outcome);
      }
      Object.assign(policies, { [name]: { ...policy, cuts } });
    }
    return upgraded({ ...outcome, policies });
  }

  const outcome = await withCuts(record.value);
  if (hasLostCuts) {
    reportIncident('cutsDamaged');
    await writeRun(key, outcome);
  }
  return outcome;
}
