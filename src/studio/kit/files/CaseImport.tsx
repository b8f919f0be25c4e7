import { readCaseFile } from '../../../files/case-file';
import { openAsNew } from '../../state/saved/open';
import { toast } from '../controls';
import { useText } from '../words';
import { FileButton } from './FileButton';
import { text } from './text';

/** Opens a case file as a case of its own, so that nothing saved is overwritten. */
export function CaseImport({ onOpened }: { onOpened?(): void }) {
  const t = useText(text);

  function open(bytes: Uint8Array) {
    const theCase = readCaseFile(bytes);
    openAsNew(theCase);
    toast(t.opened(theCase.name), { tone: 'success' });
    onOpened?.();
  }

  return (
    <FileButton kind="case" onRead={open}>
      {t.importCase}
    </FileButton>
  );
}
