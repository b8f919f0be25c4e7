import * as z from 'zod';
import { refuse } from '../engine/basics';
import type { Case } from '../engine/case';

/** Scenarios that fit side by side. */
export const MOST_COMPARED = 6;
const NAME_LENGTH = 120;

/** A name as it is kept, with room for the number that tells it from a namesake. */
export const stemOf = (name: string) => name.trim().slice(0, NAME_LENGTH - 6) || '–';

/** A version of a case that is kept beside it. */
export interface NamedScenario {
  name: string;
  case: Case;
  /** Whether it stands in for the case as opened. At most one does. */
  isBaseline?: boolean;
  /** Whether it is left out of the side-by-side comparison. */
  isHidden?: boolean;
}

/** As links and backups hold them. Each reader checks the cases. */
export const scenariosSchema = z.array(
  z.strictObject({
    name: z.string().min(1).max(NAME_LENGTH),
    case: z.record(z.string(), z.unknown()),
    isBaseline: z.boolean().optional(),
    isHidden: z.boolean().optional(),
  }),
);

/** Refuses scenarios that share a name, which is all that tells them apart. */
export function withOwnNames<T extends { name: string }>(scenarios: T[]): T[] {
  if (new Set(scenarios.map(({ name }) => name)).size === scenarios.length) return scenarios;
  return refuse({ en: 'two of them have the same name', pt: 'dois deles têm o mesmo nome' }, ['scenarios']);
}
