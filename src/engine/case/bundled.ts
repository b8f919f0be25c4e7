import brazil from './bundled/brazil.json';
import { EXAMPLE_CASE } from './example';
import type { Case } from './schema';

export const BUNDLED_CASES = { example: EXAMPLE_CASE, brazil: brazil as Case };
