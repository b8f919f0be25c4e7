import type { Case } from '../../../engine/case';
import { writeCaseFile } from '../../../files/case-file';
import { download, fileNameOf } from '../controls';

export function downloadCase(theCase: Case): void {
  download(fileNameOf(theCase.name, 'json'), writeCaseFile(theCase), 'application/json');
}
