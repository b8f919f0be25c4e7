import { parseCase, type Case } from '../engine/case';
import { refuse, valueAt } from '../engine/basics';
import { decodeText } from './decode';
import { formatJson, parseJson } from './json';
import { checkSize } from './limits';

/** A valid case, or an `InputError`. */
export function readCaseFile(bytes: Uint8Array): Case {
  checkSize(bytes.length, 'case');
  const content = parseJson(decodeText(bytes));
  if (valueAt(content, ['backupFormat']) === undefined) return parseCase(content);
  return refuse({
    en: 'This is a backup of several cases. Restore it in the studio, under My cases.',
    pt: 'Isto é um backup de vários casos. Restaure-o no estúdio, em Meus casos.',
  });
}

export function writeCaseFile(theCase: Case): string {
  return `${formatJson(theCase)}\n`;
}
