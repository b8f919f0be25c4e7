// Apart from `settings.ts`, whose schema would bring all of zod into each worker.
import type { Case } from '../case/schema';
import { isSmallTree } from '../case/tree-size';
import type { RunSettings } from './settings';

/** Otherwise every pass has one width. A small tree's is the whole tree, whatever the settings ask. */
export const goesInRounds = (theCase: Case, { batches }: RunSettings) =>
  batches === true && !isSmallTree(theCase);
