import { MONTH_NAMES } from '../engine/fit';
import { simplify } from '../engine/basics';

const MONTH_OF = new Map(
  Object.values(MONTH_NAMES).flatMap((names) =>
    names.flatMap((name, month) =>
      [3, 4, Infinity].map((length) => [simplify(name).slice(0, length), month] as const),
    ),
  ),
);

/** The month, from 0, of an English or Portuguese name, whole or shortened. */
export function monthNamed(text: string): number | undefined {
  return MONTH_OF.get(simplify(text));
}
