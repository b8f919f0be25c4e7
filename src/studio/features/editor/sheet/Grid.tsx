import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type Ref, useImperativeHandle, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useText } from '../../../kit/words';
import { Refusal } from '../../../kit/files/Refusal';
import styles from './Grid.module.css';
import type { CellProps } from './CellControl';
import { GridHead, type Sorting } from './GridHead';
import { GridRow, type Selection } from './GridRow';
import { text } from './text';
import { cellOf, useBlockPaste } from './use-block-paste';

const ROW_HEIGHT_PX = 33;
const ROW_STEPS: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1, Enter: 1 };

export interface GridHandle {
  focusRow(row: number): void;
}

interface GridProps extends Pick<CellProps, 'sheet' | 'onOpen'> {
  /** The rows to show, in order. By default, all. */
  rows?: number[];
  selection?: Selection;
  sorting?: Sorting;
  ref?: Ref<GridHandle>;
}

/** An editable table that draws only the rows in view. Tab goes along a row, arrows and Enter between rows. */
export function Grid({
  sheet,
  rows = [...sheet.rowNames.keys()],
  selection,
  sorting,
  onOpen,
  ref,
}: GridProps) {
  const t = useText(text);
  const scroller = useRef<HTMLDivElement>(null);
  const [focused, setFocused] = useState(0);
  const active = Math.min(focused, rows.length - 1);
  const refusal = useBlockPaste(scroller, sheet, rows);

  // eslint-disable-next-line react-hooks/incompatible-library -- the rows get plain values, never the virtualiser
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT_PX,
    overscan: 4,
    // The focused row stays, so that scrolling never takes the focus away.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), active])]
        .filter((index) => index >= 0)
        .sort((a, b) => a - b),
  });
  const drawn = virtualizer.getVirtualItems();

  function focusCell(position: number, column: number) {
    if (position < 0 || position >= rows.length) return;
    flushSync(() => setFocused(position));
    const selector = `[data-index="${position}"] [data-column="${column}"] [data-cell]`;
    scroller.current?.querySelector<HTMLElement>(selector)?.focus();
  }
  useImperativeHandle(ref, () => ({ focusRow: (row) => focusCell(rows.indexOf(row), 0) }));

  function moveFocus(event: KeyboardEvent) {
    const from = event.target as HTMLElement;
    const cell = cellOf(from);
    const step = ROW_STEPS[event.key];
    const activates = event.key === 'Enter' && from.matches('button, select');
    if (!cell || !step || activates || event.altKey || event.defaultPrevented) return;
    event.preventDefault();
    focusCell(cell.position + step, cell.column);
  }

  const gap = (height: number, key: string) =>
    height > 0 && (
      <tbody key={key} aria-hidden>
        <tr style={{ height }} />
      </tbody>
    );

  return (
    <>
      {refusal && <Refusal title={t.pasteRefused} error={refusal.error} onAnswer={refusal.answer} />}
      <div
        ref={scroller}
        className={styles.grid}
        onKeyDown={moveFocus}
        onFocus={({ target }) => setFocused(cellOf(target)?.position ?? focused)}
      >
        <table aria-label={sheet.label} aria-rowcount={rows.length + 1}>
          <GridHead sheet={sheet} rows={rows} selection={selection} sorting={sorting} />
          {drawn.flatMap(({ index, start }, order) => [
            gap(start - (drawn[order - 1]?.end ?? 0), `gap ${index}`),
            <GridRow
              key={rows[index]}
              ref={virtualizer.measureElement}
              sheet={sheet}
              row={rows[index]}
              position={index}
              tabIndex={index === active ? 0 : -1}
              selection={selection}
              onOpen={onOpen}
            />,
          ])}
          {gap(virtualizer.getTotalSize() - (drawn.at(-1)?.end ?? 0), 'end')}
        </table>
        {rows.length === 0 && <p className={styles.noRows}>{t.noRows}</p>}
      </div>
    </>
  );
}
