import { CalendarRange } from 'lucide-react';
import { isDated } from '../../../../engine/case';
import { IconButton } from '../../../kit/controls';
import { useLanguage, useText } from '../../../kit/words';
import { applyOrTell } from '../../../kit/attempt';
import { ResetButton } from '../ResetButton';
import { CellControl, type CellProps, nameOf } from './CellControl';
import styles from './Grid.module.css';
import { isSameIn, spellCell, writeCell } from './sheet';
import { text } from './text';
import { setTyping } from './typing';

export function GridCell(props: CellProps) {
  const { sheet, row, column, value, tabIndex, onOpen } = props;
  const t = useText(text);
  const language = useLanguage();
  const earlier = sheet.earlier(row, column);
  const changed = earlier !== undefined && !isSameIn(column, earlier.value, value);

  function inWords(was: unknown): string {
    if (typeof was === 'boolean') return was ? t.yes : t.no;
    return Array.isArray(was) || isDated(was) ? t.list : spellCell(was, language, column.names);
  }

  return (
    <td
      data-column={sheet.columns.indexOf(column)}
      data-kind={column.kind}
      data-names-row={column.key === 'id'}
      data-changed={changed || !earlier}
    >
      <div className={styles.cell}>
        <CellControl {...props} />
        {column.kind === 'series' && (
          <IconButton
            icon={CalendarRange}
            size="small"
            className={styles.overTime}
            tabIndex={tabIndex}
            label={t.overTime(nameOf(props))}
            onClick={() => onOpen?.(row, column)}
          />
        )}
        {changed && (
          <ResetButton
            subject={nameOf(props)}
            was={inWords(earlier.value ?? column.fallback)}
            tabIndex={tabIndex}
            onClick={({ currentTarget }) => {
              currentTarget.parentElement?.querySelector<HTMLElement>('[data-cell]')?.focus();
              setTyping(sheet, row, column);
              applyOrTell((theCase) =>
                column.kind === 'series' && sheet.series
                  ? sheet.series.reset(theCase, row, column)
                  : writeCell(theCase, sheet, row, column, earlier.value),
              );
            }}
          />
        )}
      </div>
    </td>
  );
}
