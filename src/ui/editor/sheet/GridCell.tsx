import { CalendarRange } from 'lucide-react';
import type { KeyboardEvent } from 'react';
import type { Bus, Series } from '../../../case/schema';
import { seriesMean } from '../../../case/series';
import { IconButton } from '../../controls';
import { useFormat, useText } from '../../i18n';
import { applyOrTell } from '../attempt';
import { ResetButton } from '../ResetButton';
import styles from './Grid.module.css';
import { type Column, isNumeric, isSameIn, type Sheet, spellCell, writeCell } from './sheet';
import { Sparkline } from './Sparkline';
import { text } from './text';
import { commitTyping, setTyping, type Typing } from './typing';

export interface CellProps {
  sheet: Sheet;
  row: number;
  column: Column;
  value: unknown;
  typing?: Typing;
  /** The id of the element that explains a mistake in this cell. */
  mistakeId: string;
  tabIndex: number;
  /** Opens the list behind a cell. */
  onOpen?(row: number, column: Column): void;
}

const nameOf = ({ sheet, row, column }: CellProps) => `${column.title}, ${sheet.rowNames[row]}`;

function ListButton(props: CellProps) {
  const { row, column, value, tabIndex, onOpen } = props;
  const t = useText(text);
  const format = useFormat();
  const tiers = column.kind === 'tiers' ? ((value ?? []) as NonNullable<Bus['deficit']>) : undefined;
  const summary = tiers
    ? tiers.map(({ cost }) => format.number(cost)).join(' · ') || t.none
    : format.number(seriesMean(value as Series));
  return (
    <button
      type="button"
      data-cell
      tabIndex={tabIndex}
      className={styles.list}
      aria-label={`${nameOf(props)}: ${summary}`}
      aria-haspopup="dialog"
      onClick={() => onOpen?.(row, column)}
    >
      {!tiers && <Sparkline values={value as number[]} />}
      <span>{summary}</span>
    </button>
  );
}

function CellControl(props: CellProps) {
  const { sheet, row, column, value, typing, mistakeId, tabIndex } = props;
  const { language } = useFormat();
  const refused = Boolean(typing?.problems.length);
  const commit = (typed: string) => commitTyping(sheet, row, column, typed, language);
  const shown = typing?.text ?? spellCell(value, language);
  const common = {
    'data-cell': true,
    'aria-label': nameOf(props),
    'aria-invalid': refused,
    'aria-describedby': refused ? mistakeId : undefined,
    tabIndex,
  };

  function onKeyDown(event: KeyboardEvent) {
    if (!typing) return;
    if (event.key === 'Escape') setTyping(sheet, row, column);
    // Preventing the default keeps the focus from moving on.
    if (event.key === 'Enter' && !commit(typing.text)) event.preventDefault();
  }

  if (column.kind === 'tiers' || Array.isArray(value)) return <ListButton {...props} />;
  if (column.kind === 'flag') {
    return (
      <input
        type="checkbox"
        {...common}
        checked={value === true}
        onChange={({ target }) => commit(String(target.checked))}
      />
    );
  }
  if (column.kind === 'choice') {
    return (
      <select {...common} value={shown} onChange={({ target }) => commit(target.value)} onKeyDown={onKeyDown}>
        {column.optional && <option value="">{column.placeholder}</option>}
        {column.options?.map((option) => (
          <option key={option} value={option}>
            {option}
          </option>
        ))}
      </select>
    );
  }
  return (
    <input
      {...common}
      value={shown}
      placeholder={column.placeholder ?? spellCell(column.fallback, language)}
      inputMode={isNumeric(column) && !column.signed ? 'decimal' : undefined}
      autoComplete="off"
      spellCheck={false}
      data-typing={typing !== undefined}
      onFocus={({ target }) => target.select()}
      onChange={({ target }) => setTyping(sheet, row, column, { text: target.value, problems: [] })}
      onBlur={() => typing && commit(typing.text)}
      onKeyDown={onKeyDown}
    />
  );
}

export function GridCell(props: CellProps) {
  const { sheet, row, column, value, tabIndex, onOpen } = props;
  const t = useText(text);
  const { language } = useFormat();
  const earlier = sheet.earlier(row, column);
  const changed = earlier !== undefined && !isSameIn(column, earlier.value, value);

  function inWords(was: unknown): string {
    if (typeof was === 'boolean') return was ? t.yes : t.no;
    return Array.isArray(was) ? t.list : spellCell(was, language);
  }

  return (
    <td
      data-column={sheet.columns.indexOf(column)}
      data-kind={column.kind}
      data-changed={changed || !earlier}
    >
      <div className={styles.cell}>
        <CellControl {...props} />
        {column.kind === 'series' && !Array.isArray(value) && (
          <IconButton
            icon={CalendarRange}
            size="small"
            className={styles.bySeason}
            tabIndex={tabIndex}
            label={t.bySeason(nameOf(props))}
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
              applyOrTell((theCase) => writeCell(theCase, sheet, row, column, earlier.value));
            }}
          />
        )}
      </div>
    </td>
  );
}
