import type { Remote } from 'comlink';
import { WorkerBridge } from '../bridge';
import { spawnInBrowser } from '../browser-spawn';
import type { AnalysisApi } from './api';

const spawn = spawnInBrowser(
  () => new Worker(new URL('./analysis.worker.ts', import.meta.url), { type: 'module', name: 'analysis' }),
);

/** Calls on a worker of the caller's own. A solve can't be interrupted, so aborting one ends the worker. */
export function createAnalyst() {
  const bridge = new WorkerBridge<AnalysisApi>(spawn);
  const end = () => bridge.dispose();
  return <T>(signal: AbortSignal, send: (api: Remote<AnalysisApi>) => Promise<T>): Promise<T> => {
    signal.addEventListener('abort', end);
    return bridge.call(send).finally(() => signal.removeEventListener('abort', end));
  };
}
