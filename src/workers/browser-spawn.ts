import { EngineError } from '../engine/study';
import type { Spawn } from './bridge';
import { UNREADABLE } from './unreadable';

/** `create` must spell out `new Worker(new URL(…))`, for the bundler to find. The worker calls `serveInBrowser`. */
export function spawnInBrowser(create: () => Worker): Spawn {
  return (fail) => {
    const worker = create();
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      // A script that could not be fetched gives a plain event, with no message.
      if (event.message) fail(new EngineError('crash', event.message));
      else fail(new EngineError('load', "The worker's script could not be fetched"));
    });
    worker.addEventListener('messageerror', () => fail(new EngineError('crash', UNREADABLE)));
    worker.addEventListener('message', ({ data }: MessageEvent<{ lifeLock?: string }>) => {
      if (!data.lifeLock) return;
      // A worker that is killed sends no event, but it does let go of its lock.
      void navigator.locks.request(data.lifeLock, () => fail(new EngineError('crash', 'The worker ended')));
    });
    return { endpoint: worker, terminate: () => worker.terminate() };
  };
}
