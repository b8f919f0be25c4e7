import brazil from './bundled/brazil.json';
import example from './bundled/example.json';
import type { Case } from './schema';

export const BUNDLED_CASES = { example: example as Case, brazil: brazil as Case };
export type BundledName = keyof typeof BUNDLED_CASES;
