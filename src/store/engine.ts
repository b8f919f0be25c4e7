import type { Case } from '../case/schema';
import { Run, type RunOptions } from '../study/run';
import type { RunSettings } from '../study/settings';
import { createBrowserPool } from '../workers/browser';

/** The page's one pool. Its workers start on first use. */
export const enginePool = createBrowserPool();

export function createRun(theCase: Case, settings: RunSettings, options?: RunOptions): Run {
  return new Run(theCase, settings, enginePool, options);
}
