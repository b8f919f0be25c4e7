import type { EnginePool } from '../engine/study';
import { spawnInBrowser } from './browser-spawn';
import { createPool } from './pool';

/** Each worker holds its own HiGHS and its own copy of the cuts, so more cost memory for little gain. */
const MOST_WORKERS = 6;

export function createBrowserPool(
  size = Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS),
): EnginePool {
  const create = () =>
    new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module', name: 'engine' });
  return createPool(size, spawnInBrowser(create));
}
