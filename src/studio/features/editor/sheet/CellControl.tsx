import { type KeyboardEvent, useState } from 'react';
import { flushSync } from 'react-dom';
import { isDated, seriesEntries, stageValues, type Bus, type Series } from '../../../../engine/case';
import { useCaseStore } from '../../../state/case';
import { useFormat, useText } from '../../../kit/words';
import { usualValue } from '../edits/series-forms';
import styles from './Grid.module.css';
import { type Column, isNumeric, type Sheet, spellCell } from './sheet';
import { Sparkline } from './Sparkline';
import { text } from './text';
import { commitTyping, setTyping, type Typing } from './typing';

const DECIMALS_AT_REST = 6;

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

export const nameOf = ({ sheet, row, column }: CellProps) => `${column.title}, ${sheet.rowNames[row]}`;

function ListButton(props: CellProps) {
  const { row, column, value, tabIndex, onOpen } = props;
  const t = useText(text);
  const format = useFormat();
  const horizon = useCaseStore(({ current }) => current.horizon);
  const tiers = column.kind === 'tiers' ? ((value ?? []) as NonNullable<Bus['deficit']>) : undefined;
  const values = tiers ? [] : isDated(value) ? stageValues(value, horizon) : seriesEntries(value as Series);
  const summary = tiers
    ? tiers.map(({ cost }) => format.number(cost)).join(' · ') || t.none
    : format.number(Number(usualValue(value as Series, horizon).toPrecision(5)));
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
      {!tiers && <Sparkline values={values} />}
      <span>{summary}</span>
    </button>
  );
}

/** The input, select, checkbox or button that suits a cell. */
export function CellControl(props: CellProps) {
  const { sheet, row, column, value, typing, mistakeId, tabIndex } = props;
  const { language, number } = useFormat();
  const [focused, setFocused] = useState(false);
  const refused = Boolean(typing?.problems.length);
  const commit = (typed: string) => commitTyping(sheet, row, column, typed, language);
  // At rest a number is grouped and rounded for reading; under the cursor it has every digit.
  const atRest = typeof value === 'number' && !focused && Math.abs(value) >= 1;
  const shown =
    typing?.text ?? (atRest ? number(value, DECIMALS_AT_REST) : spellCell(value, language, column.names));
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

  if (column.kind === 'tiers' || Array.isArray(value) || isDated(value)) return <ListButton {...props} />;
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
      onFocus={({ target }) => {
        flushSync(() => setFocused(true));
        target.select();
      }}
      onChange={({ target }) => setTyping(sheet, row, column, { text: target.value, problems: [] })}
      onBlur={() => {
        setFocused(false);
        if (typing) commit(typing.text);
      }}
      onKeyDown={onKeyDown}
    />
  );
}
