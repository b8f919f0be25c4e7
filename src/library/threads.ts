import { cores, loadSpawn } from '#platform';
import { EngineError } from '../engine/study';
import type { Spawn, WorkerHandle } from '../workers/bridge';

const MOST_WORKERS_BY_DEFAULT = 8;

export const defaultWorkers = () => Math.min(cores(), MOST_WORKERS_BY_DEFAULT);

/** Lets `work` start workers. However it ends, they are gone when this settles, and it can start no more. */
export async function withWorkers<T>(work: (spawn: Spawn) => Promise<T>, signal?: AbortSignal): Promise<T> {
  signal?.throwIfAborted();
  const started: { worker: WorkerHandle; fail: Parameters<Spawn>[0] }[] = [];
  let over = false;
  let abort = () => {};
  const aborted = new Promise<never>((_, reject) => (abort = () => reject(signal?.reason)));
  signal?.addEventListener('abort', abort);
  const working = loadSpawn().then((spawn) =>
    work((fail) => {
      if (over) throw closed();
      const worker = spawn(fail);
      started.push({ worker, fail });
      return worker;
    }),
  );
  try {
    return await Promise.race([aborted, working]);
  } finally {
    over = true;
    signal?.removeEventListener('abort', abort);
    const ending = started.map(({ worker }) => worker.terminate());
    // Calls that are under way would otherwise wait for ever.
    for (const { fail } of started) fail(closed());
    await Promise.all(ending);
  }
}

const closed = () => new EngineError('crash', 'The worker was closed');
