import { type RefObject, useEffect, useState } from 'react';
import { InputError, orRefusal } from '../../../../engine/basics';
import { parseCase } from '../../../../engine/case';
import type { ReadOptions } from '../../../../files/ambiguity';
import { useCaseStore } from '../../../state/case';
import { isBlock, pasteBlock } from './paste-block';
import type { Sheet } from './sheet';
import { setTyping } from './typing';

/** The row, by its place among those shown, and the column of the cell that holds an element. */
export function cellOf(element: Element | null): { position: number; column: number } | undefined {
  const position = element?.closest('tbody')?.dataset.index;
  const column = element?.closest('td')?.dataset.column;
  return position && column ? { position: Number(position), column: Number(column) } : undefined;
}

/** Writes a block from the clipboard at the focused cell. Returns the last refusal, with a way to answer it. */
export function useBlockPaste(grid: RefObject<HTMLElement | null>, sheet: Sheet, rows: number[]) {
  const current = useCaseStore((store) => store.current);
  const [refusal, setRefusal] = useState<{
    error: InputError;
    of: unknown;
    answer(options: ReadOptions): void;
  }>();

  useEffect(() => {
    function onPaste(event: ClipboardEvent) {
      const cell = grid.current?.contains(document.activeElement) && cellOf(document.activeElement);
      const text = event.clipboardData?.getData('text/plain') ?? '';
      if (event.defaultPrevented || !cell || !isBlock(text)) return;
      event.preventDefault();
      const target = { rows: rows.slice(cell.position), column: Math.max(cell.column, 0) };

      function paste({ decimal }: ReadOptions) {
        const { current, replace } = useCaseStore.getState();
        const pasted = orRefusal(() => parseCase(pasteBlock(current, sheet, target, text, decimal)));
        if (pasted instanceof InputError) return setRefusal({ error: pasted, of: current, answer: paste });
        replace(pasted);
        setRefusal(undefined);
        setTyping(sheet, target.rows[0], sheet.columns[target.column]);
      }
      paste({});
    }
    // A select or a checkbox gets no paste event of its own.
    document.addEventListener('paste', onPaste);
    return () => document.removeEventListener('paste', onPaste);
  }, [grid, sheet, rows]);

  return refusal?.of === current ? refusal : undefined;
}
