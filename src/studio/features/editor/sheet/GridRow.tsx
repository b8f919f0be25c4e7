import { memo, type Ref, useId } from 'react';
import { describeRefusal } from '../../../../editing';
import { useCaseStore } from '../../../state/case';
import { Button } from '../../../kit/controls';
import { useLanguage, useText } from '../../../kit/words';
import type { CellProps } from './CellControl';
import styles from './Grid.module.css';
import { GridCell } from './GridCell';
import { readCell } from './sheet';
import { text } from './text';
import { setTyping, useTypings } from './typing';

export interface Selection {
  /** Row names. */
  chosen: ReadonlySet<string>;
  onChange(chosen: ReadonlySet<string>): void;
}

interface GridRowProps extends Pick<CellProps, 'sheet' | 'row' | 'tabIndex' | 'onOpen'> {
  /** Its place among the rows shown. */
  position: number;
  selection?: Selection;
  ref: Ref<HTMLTableSectionElement>;
}

/** On a phone, the reason for a refusal would often come up behind the run bar. */
function revealBesideFocus(mistake: HTMLElement | null): void {
  if (mistake?.closest('tbody')?.contains(document.activeElement))
    mistake.scrollIntoView({ block: 'nearest' });
}

/** A row of cells, and under it the reason for any typing that was refused. */
export const GridRow = memo(function GridRow({ position, selection, ref, ...cell }: GridRowProps) {
  const { sheet, row, tabIndex } = cell;
  const t = useText(text);
  const language = useLanguage();
  const id = useId();
  const current = useCaseStore((store) => store.current);
  const typings = useTypings(sheet, row);
  const name = sheet.rowNames[row];

  function toggle({ chosen, onChange }: Selection) {
    const next = new Set(chosen);
    if (!next.delete(name)) next.add(name);
    onChange(next);
  }

  return (
    <tbody ref={ref} data-index={position} data-selected={selection?.chosen.has(name)}>
      <tr aria-rowindex={position + 2}>
        {selection && (
          <td data-column={-1} data-kind="flag">
            <input
              type="checkbox"
              data-cell
              aria-label={t.select(name)}
              tabIndex={tabIndex}
              checked={selection.chosen.has(name)}
              onChange={() => toggle(selection)}
            />
          </td>
        )}
        {sheet.rowHeading && (
          <th scope="row" data-names-row>
            {name}
          </th>
        )}
        {sheet.columns.map((column, index) => (
          <GridCell
            key={column.key}
            {...cell}
            column={column}
            value={readCell(current, sheet, row, column)}
            typing={typings[index]}
            mistakeId={`${id}-${index}`}
          />
        ))}
      </tr>
      {sheet.columns.map(
        (column, index) =>
          typings[index]?.problems[0] && (
            <tr key={column.key}>
              <td
                colSpan={
                  sheet.columns.length + Number(Boolean(selection)) + Number(Boolean(sheet.rowHeading))
                }
                className={styles.mistake}
              >
                <div ref={revealBesideFocus}>
                  <span id={`${id}-${index}`} role="alert">
                    {describeRefusal(typings[index].problems)[language]}
                  </span>
                  <Button size="small" onClick={() => setTyping(sheet, row, column)}>
                    {t.drop}
                  </Button>
                </div>
              </td>
            </tr>
          ),
      )}
    </tbody>
  );
});
