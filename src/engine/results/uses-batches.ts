// Apart from `settings.ts`, whose schema would bring all of zod into each worker.
import type { Case } from '../case/schema';
import { isSmallTree } from '../case/tree-size';
import type { RunSettings } from './settings';

/** A small tree is solved exactly, whatever the settings ask. */
export const usesBatches = (theCase: Case, { batches }: RunSettings) =>
  batches === true && !isSmallTree(theCase);
