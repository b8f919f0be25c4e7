import { UNSAVED_FORMULA } from '../cell-errors';
import { dateOfDayNumber, type Epoch } from '../day-numbers';
import type { Cell } from '../grid';
import type { CellStyle } from './cell-styles';
import { isOn, unescapeText } from './xml';

/** What the cells of all the sheets refer to. */
export interface CellContext {
  strings: string[];
  styles: CellStyle[];
  epoch: Epoch;
  /** The writer asks for every formula to be worked out on opening. Those that can't do so save 0 for each. */
  uncalculated: boolean;
}

export interface StoredCell {
  type: string;
  style: number;
  value?: string;
  hasFormula?: boolean;
}

function lacksResult({ type, value }: StoredCell, { uncalculated }: CellContext): boolean {
  if (value === undefined) return true;
  // A formula may well give empty text.
  return value === ''
    ? type !== 'str' && type !== 'inlineStr'
    : uncalculated && type === 'n' && value === '0';
}

/** A time is kept, since a day may have several readings. */
const withoutMidnight = (stamp: string) =>
  stamp.replace(/T00:00(:00(\.0+)?)?(Z|[+-][\d:]+)?$/, '').replace(/(?<=\d)T/, ' ');

function readNumber(value: string, isDate: boolean, epoch: Epoch): Cell {
  const number = Number(value);
  if (!Number.isFinite(number)) return value;
  if (!isDate) return number;
  const date = dateOfDayNumber(number, epoch);
  return date.getUTCFullYear() >= 1 && date.getUTCFullYear() <= 9999
    ? withoutMidnight(date.toISOString().slice(0, 19))
    : number;
}

/** A cell as a CSV file would have it: a date as `1989-01-31`, and an error as `#DIV/0!`. */
export function readCell(stored: StoredCell, context: CellContext): Cell {
  if (stored.hasFormula && lacksResult(stored, context)) return UNSAVED_FORMULA;
  const { type, style, value = '' } = stored;
  if (type === 'e') return value || '#VALUE!';
  if (value.trim() === '') return '';
  switch (type) {
    case 'n':
      return readNumber(value, context.styles[style] === 'date', context.epoch);
    case 's':
      if (Number(value) in context.strings) return context.strings[Number(value)];
      throw new RangeError('A cell refers to a text that the workbook lacks');
    case 'b':
      return String(isOn(value));
    case 'd':
      // As written: `Date` would move it by the reader's time zone.
      return withoutMidnight(value) || value;
    case 'str':
      return unescapeText(value);
    default:
      return value;
  }
}
