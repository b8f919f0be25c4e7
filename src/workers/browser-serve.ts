import type { Highs } from 'highs';
import wasmUrl from 'highs/runtime?url';
import { exposeApi } from './expose';
import { loadHighs } from './load-highs';
import { throwOnUnreadable } from './unreadable';

/** The body of a Web Worker: loads HiGHS and exposes an API whose methods await it. */
export function serveInBrowser(createApi: (highs: Promise<Highs>) => object): void {
  const highs = loadHighs({ locateFile: () => wasmUrl });
  // A failure to load is reported by each call, not as an unhandled rejection.
  highs.catch(() => {});
  exposeApi(createApi(highs));
  throwOnUnreadable(self);
  holdLifeLock();
}

/** Locks exist only on secure origins. Elsewhere a killed worker goes unnoticed. */
function holdLifeLock(): void {
  if (!isSecureContext) return;
  const lifeLock = `worker ${crypto.randomUUID()}`;
  const holdForever = () => new Promise(() => postMessage({ lifeLock }));
  navigator.locks.request(lifeLock, holdForever).catch(() => {});
}
