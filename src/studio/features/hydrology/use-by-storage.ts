import { hydrosByStorage } from '../../../engine/case';
import { useCaseStore } from '../../state/case';

/** Entries about the current case's hydros, led by those that store most. */
export function useByStorage<T>(entries: T[], hydroOf: (entry: T) => string): T[] {
  const order = hydrosByStorage(useCaseStore((state) => state.current)).map(({ id }) => id);
  return entries.toSorted((a, b) => order.indexOf(hydroOf(a)) - order.indexOf(hydroOf(b)));
}
