import type { Case } from '../case/schema';
import { parseCase } from '../case/validate';
import { decodeText } from './decode';
import { formatJson, parseJson } from './json';
import { checkSize } from './limits';

/** A valid case, or an `InputError`. */
export function readCaseFile(bytes: Uint8Array): Case {
  checkSize(bytes.length, 'case');
  return parseCase(parseJson(decodeText(bytes)));
}

export function writeCaseFile(theCase: Case): string {
  return `${formatJson(theCase)}\n`;
}
