import { strToU8, zipSync } from 'fflate';
import { resultFiles } from '../../../files/result-tables';
import type { Outcome } from '../../state/outcome';
import type { Language } from '../../../engine/basics';
import { download, fileNameOf } from '../../kit/controls';

/** Downloads a run's tables as one archive. */
export function exportResults({ case: theCase, result }: Outcome, language: Language) {
  const files = resultFiles(theCase, result, language).map(({ name, text }) => [name, strToU8(text)]);
  const archive = zipSync(Object.fromEntries(files), { level: 1 });
  download(fileNameOf(`${theCase.name} csv`, 'zip'), archive as Uint8Array<ArrayBuffer>, 'application/zip');
}
