import type { Numbers, TrainedPolicies, TrainedPolicy } from '../../../engine';
import type { Outcome } from '../outcome';
import { database, setAside, write, type Writing } from './database';
import { isIntact, seal, type Sealed } from './seal';
import { reportIncident } from './status';

// Cuts run to tens of megabytes. Each stage's are a record of their own, so that no single step holds up the page.

/** Cuts copied in one go. Waiting for each stage alone would queue hundreds of turns behind the charts. */
const BATCH_BYTES = 700_000;

interface RunRecord extends Omit<Outcome, 'policies' | 'earlier'> {
  policies?: Record<string, Omit<TrainedPolicy, 'cuts'> & { stages: number }>;
  earlier?: RunRecord;
}

/** Before a policy's name, in the keys of the earlier run's cuts. */
const EARLIER = 'earlier ';

/** Cuts are keyed by case, policy and stage, and an array sorts after any text. */
export function deleteCuts(transaction: Writing, key: string): Promise<void> {
  return transaction.objectStore('cuts').delete(IDBKeyRange.bound([key], [key, []]));
}

export function writeRun(key: string, outcome: Outcome): Promise<void> {
  return write(['runs', 'cuts'], async (transaction) => {
    let batched = 0;
    async function writeCuts({ policies, earlier, ...rest }: Outcome, prefix = ''): Promise<RunRecord> {
      const record: RunRecord = rest;
      for (const [name, { cuts, ...policy }] of Object.entries(policies ?? {})) {
        record.policies = { ...record.policies, [name]: { ...policy, stages: cuts.length } };
        for (const [stage, values] of cuts.entries()) {
          // A view would be stored with the whole of its buffer.
          const own = values.byteLength === values.buffer.byteLength ? values : values.slice();
          const stored = transaction.objectStore('cuts').put(seal(own), [key, prefix + name, stage]);
          batched += values.byteLength;
          if (batched < BATCH_BYTES) {
            // A failure aborts the transaction, which reports it.
            stored.catch(() => undefined);
          } else {
            await stored;
            batched = 0;
          }
        }
      }
      if (earlier) record.earlier = await writeCuts(earlier, EARLIER);
      return record;
    }
    await deleteCuts(transaction, key);
    await transaction.objectStore('runs').put(seal(await writeCuts(outcome)), key);
  });
}

/** A damaged run is set aside whole. Where only cuts are damaged, the result is kept without them. */
export async function readRun(key: string): Promise<Outcome | undefined> {
  const transaction = (await database()).transaction(['runs', 'cuts']);
  const record: Sealed<RunRecord> | undefined = await transaction.objectStore('runs').get(key);
  if (record === undefined) return undefined;
  if (!isIntact(record)) {
    await setAside({ store: 'runs', key, record });
    reportIncident('runDamaged');
    return undefined;
  }

  let hasLostCuts = false;
  async function withCuts({ policies: headers, earlier, ...rest }: RunRecord, prefix = ''): Promise<Outcome> {
    const outcome = earlier ? { ...rest, earlier: await withCuts(earlier, EARLIER) } : rest;
    if (!headers) return outcome;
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
        return outcome;
      }
      Object.assign(policies, { [name]: { ...policy, cuts } });
    }
    return { ...outcome, policies };
  }

  const outcome = await withCuts(record.value);
  if (hasLostCuts) {
    reportIncident('cutsDamaged');
    await writeRun(key, outcome);
  }
  return outcome;
}
