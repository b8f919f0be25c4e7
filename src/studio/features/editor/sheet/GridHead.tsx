import { ArrowDown, ArrowUp } from 'lucide-react';
import { useText } from '../../../kit/words';
import styles from './Grid.module.css';
import type { Selection } from './GridRow';
import type { Column, Sheet } from './sheet';
import { text } from './text';

export interface Sorting {
  key?: string;
  descending: boolean;
  onSort(column: Column): void;
}

interface GridHeadProps {
  sheet: Sheet;
  rows: number[];
  selection?: Selection;
  sorting?: Sorting;
}

export function GridHead({ sheet, rows, selection, sorting }: GridHeadProps) {
  const t = useText(text);
  const names = rows.map((row) => sheet.rowNames[row]);
  const all = names.length > 0 && names.every((name) => selection?.chosen.has(name));
  const [order, Arrow] = sorting?.descending
    ? (['descending', ArrowDown] as const)
    : (['ascending', ArrowUp] as const);
  return (
    <thead>
      <tr aria-rowindex={1}>
        {selection && (
          <td data-kind="flag" className={styles.selectAll}>
            <input
              type="checkbox"
              aria-label={t.selectAll}
              checked={all}
              onChange={() => selection.onChange(new Set(all ? [] : names))}
            />
          </td>
        )}
        {sheet.rowHeading && (
          <th scope="col" data-names-row className={styles.rowHeading}>
            {sheet.rowHeading}
          </th>
        )}
        {sheet.columns.map((column) => {
          const sorted = sorting?.key === column.key;
          const title = (
            <>
              {sorted && <Arrow aria-hidden />}
              {column.title} {column.unit && <small>{column.unit}</small>}
            </>
          );
          return (
            <th
              key={column.key}
              scope="col"
              data-kind={column.kind}
              data-names-row={column.key === 'id'}
              aria-sort={sorted ? order : undefined}
              style={{ width: `${column.width}rem` }}
            >
              {sorting ? (
                <button type="button" onClick={() => sorting.onSort(column)}>
                  {title}
                </button>
              ) : (
                title
              )}
            </th>
          );
        })}
      </tr>
    </thead>
  );
}
