import { isSame } from '../../basics/is-same';
import { entryOf, givenEntries } from '../../basics/records';
import { withoutLabels } from '../../case/labels';
import type { Case } from '../../case/schema';

/**
 * The numbers whose edits are priced by slopes, as paths with `*` for a place in a list. Starting storage has
 * a slope too, but it rests on the first stage's cuts alone, and short trainings put it at half its worth.
 */
const SLOPED =
  /^(thermals\.\*\.cost|buses\.\*\.(demand|deficit\.\*\.cost)|inflows\.(initial|seasons\.\*\.(mean|phi|openings\.\*\.noise|\*\.inflow)))(\.|$)/;

class NoSlope extends Error {}

const isContainer = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

function mix(a: unknown, b: unknown, share: number, path: string): unknown {
  if (isSame(a, b)) return a;
  if (typeof a === 'number' && typeof b === 'number' && SLOPED.test(path)) return a + share * (b - a);
  const shape = [a, b].find(isContainer);
  if (!shape) throw new NoSlope();
  // One number stands for every entry of a series.
  const [from, to] = [a, b].map((side) => (typeof side === 'number' ? mapEntries(shape, () => side) : side));
  if (!isContainer(from) || !isContainer(to) || givenEntries(from).length !== givenEntries(to).length)
    throw new NoSlope();
  return mapEntries(from, (value, key) =>
    mix(value, entryOf(to, key), share, `${path && `${path}.`}${Array.isArray(from) ? '*' : key}`),
  );
}

function mapEntries(container: object, map: (value: unknown, key: string) => unknown): unknown {
  const entries = givenEntries(container).map(([key, value]) => [key, map(value, key)] as const);
  return Array.isArray(container) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

/**
 * The case that lies a share of the way from one to another. Undefined unless they differ only in prices,
 * demand and inflows.
 */
export function blend(from: Case, to: Case, share: number): Case | undefined {
  try {
    return mix(withoutLabels(from), withoutLabels(to), share, '') as Case;
  } catch (error) {
    if (error instanceof NoSlope) return undefined;
    throw error;
  }
}
