import { type RefObject, useEffect, useState } from 'react';
import { hasHeader, type TableName } from '../../../../files/tables';
import { orRefusal } from '../../../../engine/basics';
import { isBlock } from '../sheet/paste-block';

/** The last table with headings that was pasted on the page, or `within` one part of it. */
export function useTablePaste(name: TableName, within?: RefObject<HTMLElement | null>) {
  const [pasted, setPasted] = useState<string>();

  useEffect(() => {
    function onPaste(event: ClipboardEvent) {
      const focused = document.activeElement;
      if (focused?.closest('[role="dialog"]') || (within && !within.current?.contains(focused))) return;
      const text = event.clipboardData?.getData('text/plain') ?? '';
      // A table that can't be read counts too: the import dialog says what is wrong with it.
      if (!isBlock(text) || !orRefusal(() => hasHeader(name, text))) return;
      event.preventDefault();
      setPasted(text);
    }
    // Capturing, so as to come before the paste of plain cells.
    document.addEventListener('paste', onPaste, true);
    return () => document.removeEventListener('paste', onPaste, true);
  }, [name, within]);

  return [pasted, setPasted] as const;
}
