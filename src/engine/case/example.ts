import example from './bundled/example.json';
import type { Case } from './schema';

export const EXAMPLE_CASE = example as Case;
export type BundledName = 'example' | 'brazil';

/** For the page, whose first paint must not wait for Brazil's data. */
export async function loadBundled(name: BundledName): Promise<Case> {
  return name === 'example' ? EXAMPLE_CASE : (await import('./bundled')).BUNDLED_CASES[name];
}
