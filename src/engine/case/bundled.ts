import brazil from './bundled/brazil.json';
import { withTypicalEmissions } from './carbon';
import { EXAMPLE_CASE, type BundledName } from './example';
import type { Case } from './schema';

export const BUNDLED_CASES = { example: EXAMPLE_CASE, brazil: withTypicalEmissions(brazil as Case) };

/** The bundled case that a variant was made from. Links of earlier releases hold Brazil without emission factors. */
export function bundledOriginal(name: BundledName, variant: Case): Case {
  const hasFactors = variant.thermals.some(({ emissions }) => emissions !== undefined);
  return name === 'brazil' && !hasFactors ? (brazil as Case) : BUNDLED_CASES[name];
}
