import { simplify } from '../engine/basics';

const YES = /^(true|yes|y|sim|s|verdadeiro|v|x|1)$/;
const NO = /^(false|no|n|nao|falso|f|0)$/;

/** A switch as people and spreadsheets spell it, in either language; undefined for any other text. */
export function parseYesNo(text: string): boolean | undefined {
  const word = simplify(text);
  return YES.test(word) || NO.test(word) ? YES.test(word) : undefined;
}
