import { createBrowserPool } from '../../workers/browser';

/** The page's one pool. Its workers start on first use. */
export const enginePool = createBrowserPool();

/** Starts workers ahead of need. If one fails, the run that needs it will say so. */
export function warmUp(workers = Infinity) {
  for (const engine of enginePool.engines.slice(0, workers)) engine.ready().catch(() => {});
}
