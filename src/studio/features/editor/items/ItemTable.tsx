import { ClipboardPaste, Columns3, Plus } from 'lucide-react';
import { type ReactNode, useCallback, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import type { ListName } from '../../../../engine/case';
import { Button } from '../../../kit/controls';
import { useText } from '../../../kit/words';
import styles from '../Editor.module.css';
import { TableImport } from '../exchange/TableImport';
import { useTablePaste } from '../exchange/use-table-paste';
import { Grid, type GridHandle } from '../sheet/Grid';
import type { Column } from '../sheet/sheet';
import { addRow } from './add-row';
import { useItemSheet } from './item-sheet';
import { SelectionBar } from './SelectionBar';
import { SeriesDialog } from './SeriesDialog';
import { text } from './text';
import { TiersDialog } from './TiersDialog';
import { useShownRows } from './use-shown-rows';

/** A shorter list is taken in at a glance. */
const FILTERED_FROM = 12;

/** The tables that show all their columns. It outlives the screen, as does what was typed in them. */
const useWidened = create<Partial<Record<ListName, boolean>>>(() => ({}));

interface ItemTableProps {
  list: ListName;
  /** The only table on its screen. */
  alone?: boolean;
  /** More buttons, beside the one that adds a row. */
  actions?: ReactNode;
}

/** One of a case's lists, to sort, filter, edit by the cell or in bulk, and paste into. */
export function ItemTable({ list, alone, actions }: ItemTableProps) {
  const t = useText(text);
  const root = useRef<HTMLDivElement>(null);
  const grid = useRef<GridHandle>(null);
  const showAll = useWidened((widened) => widened[list] ?? false);
  const sheet = useItemSheet(list, showAll);
  const [filter, setFilter] = useState('');
  const [chosen, setChosen] = useState<ReadonlySet<string>>(new Set());
  const [opened, setOpened] = useState<{ row: number; column: Column }>();
  const [pasted, setPasted] = useTablePaste(list, alone ? undefined : root);
  const { rows, sorting } = useShownRows(sheet, filter);
  const selected = new Set(rows.map((row) => sheet.rowNames[row]).filter((name) => chosen.has(name)));
  // Stable, so that moving the focus or filtering draws no row again.
  const selection = useMemo(() => ({ chosen, onChange: setChosen }), [chosen]);
  const open = useCallback((row: number, column: Column) => setOpened({ row, column }), []);
  const CellDialog = opened?.column.kind === 'tiers' ? TiersDialog : SeriesDialog;

  function toggleColumns() {
    flushSync(() => useWidened.setState({ [list]: !showAll }));
    // The columns that came are the last, and may be out of view.
    if (!showAll) root.current?.querySelector('th:last-child')?.scrollIntoView({ block: 'nearest' });
  }

  function add(kind: Parameters<typeof addRow>[0]) {
    const added = flushSync(() => {
      setFilter('');
      return addRow(kind);
    });
    if (added) grid.current?.focusRow(sheet.rowNames.length);
  }

  return (
    <div ref={root} className={styles.table}>
      <div className={styles.toolbar}>
        <Button icon={Plus} onClick={() => add(list)}>
          {t.lists[list].add}
        </Button>
        {actions}
        {list === 'hydros' && sheet.rowNames.length > 1 && (
          <Button variant="quiet" icon={Plus} onClick={() => add('canals')}>
            {t.addCanal}
          </Button>
        )}
        <Button variant="quiet" icon={ClipboardPaste} onClick={() => setPasted('')}>
          {t.paste}
        </Button>
        {sheet.unused > 0 && sheet.rowNames.length > 0 && (
          <Button variant="quiet" icon={Columns3} onClick={toggleColumns}>
            {showAll ? t.fewerColumns : t.moreColumns}
          </Button>
        )}
        {(sheet.rowNames.length >= FILTERED_FROM || filter) && (
          <input
            type="search"
            aria-label={t.lists[list].filter}
            placeholder={t.lists[list].filter}
            value={filter}
            onChange={({ target }) => setFilter(target.value)}
          />
        )}
      </div>
      {sheet.rowNames.length === 0 ? (
        <p className={styles.empty}>{t.lists[list].empty}</p>
      ) : (
        <>
          <Grid ref={grid} sheet={sheet} rows={rows} sorting={sorting} selection={selection} onOpen={open} />
          <SelectionBar
            list={list}
            sheet={sheet}
            shown={rows.length}
            selected={selected}
            onClear={() => setChosen(new Set())}
          />
        </>
      )}
      {opened && opened.row < sheet.rowNames.length && (
        <CellDialog parent={sheet} list={list} {...opened} onClose={() => setOpened(undefined)} />
      )}
      {pasted !== undefined && (
        <TableImport name={list} source={pasted} onClose={() => setPasted(undefined)} />
      )}
    </div>
  );
}
