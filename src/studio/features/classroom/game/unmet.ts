import { snap, sum } from '../solving/numbers';
import type { Operation } from '../solving/operation';

/** The demand that a stage leaves unserved, over the whole system. */
export const unmet = ({ deficit, unservedLoad }: Operation) => snap(sum(deficit) + sum(unservedLoad));
