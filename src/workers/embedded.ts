// The library's `#platform` in someone else's page. `node.ts` is its twin for Node.
import { EngineError } from '../engine/study';
import type { Spawn } from './bridge';
import { spawnInBrowser } from './browser-spawn';

export const cores = () => navigator.hardwareConcurrency || 2;

/**
 * The worker and HiGHS travel as text inside one module, fetched on first use. Bundlers move a package's
 * files, and each follows the address of a worker or of a `.wasm` in its own way, but all follow an import.
 */
export async function loadSpawn(): Promise<Spawn> {
  const { default: EngineWorker } = await import('./engine.worker?worker&inline').catch((error: unknown) => {
    throw new EngineError('load', String(error));
  });
  return spawnInBrowser(() => new EngineWorker({ name: 'headwater' }));
}
