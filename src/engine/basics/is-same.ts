import { entryOf, givenEntries } from './records';

/** Whether two pieces of JSON hold the same, in whatever order of keys. The tolerance is relative. */
export function isSame(a: unknown, b: unknown, tolerance = 0): boolean {
  if (a === b) return true;
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) <= tolerance * Math.abs(a);
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const entries = givenEntries(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    entries.length === givenEntries(b).length &&
    entries.every(([key, value]) => isSame(value, entryOf(b as Record<string, unknown>, key), tolerance))
  );
}
