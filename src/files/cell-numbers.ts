import { inWords, quote, refuse, tidy, type Message } from '../engine/basics';
import { AmbiguousInput } from './ambiguity';
import { checkCellErrors } from './cell-errors';
import { atRow, textAt, type Grid, type Row } from './grid';
import { DECIMAL_MARKS, isAmbiguous, readingsOf, type DecimalMark } from './number';
import { isPercent, withoutPercent } from './percent';

/** The part of a grid that holds numbers. */
export interface NumberBlock {
  header: Row;
  rows: Row[];
  columns: number[];
  /** The columns that may hold per cents: there, 35% is read as 35. */
  percents?: number[];
}

export type NumberReader = (row: Row, column: number) => number;

const MARK_NAMES: Record<DecimalMark, Message> = {
  point: { en: 'decimal point', pt: 'ponto decimal' },
  comma: { en: 'decimal comma', pt: 'vírgula decimal' },
};

export const isPercentAt = (row: Row, column: number) =>
  isPercent(textAt(row, column)) || Boolean(row.percents?.includes(column));

function bareCell({ percents }: NumberBlock, row: Row, column: number) {
  const cell = row.cells[column];
  if (!percents?.includes(column) || !isPercentAt(row, column)) return cell;
  return typeof cell === 'string' ? withoutPercent(cell) : tidy(100 * cell);
}

/** The mark that the numbers themselves show, as `0,5` or `1,350.25` do, or else the one stated. */
function inferMark(block: NumberBlock, { delimiter }: Grid, stated?: DecimalMark): DecimalMark | undefined {
  const shown = new Set<DecimalMark>();
  const seen = { comma: false, trailingZero: false, wholeNumber: false };
  for (const row of block.rows) {
    for (const cell of block.columns.map((column) => bareCell(block, row, column))) {
      if (typeof cell !== 'string') continue;
      const readings = readingsOf(cell);
      const possible = DECIMAL_MARKS.filter((mark) => readings[mark] !== undefined);
      if (possible.length === 1) shown.add(possible[0]);
      else if (isAmbiguous(readings)) {
        seen.comma ||= cell.includes(',');
        seen.trailingZero ||= cell.endsWith('0');
      } else seen.wholeNumber ||= possible.length > 0;
    }
  }
  if (shown.size === 1) return [...shown][0];
  if (stated || shown.size > 1) return stated;
  // Commas between cells imply decimal points, unless the numbers look grouped, as 950 beside 1.350 does.
  const looksGrouped = seen.comma || (seen.trailingZero && seen.wholeNumber);
  return delimiter === ',' && !looksGrouped ? 'point' : undefined;
}

function askForMark(text: string, place: (cause: Message) => Message): never {
  const { point = NaN, comma = NaN } = readingsOf(text);
  const cause = inWords((n) => ({
    en: `${quote(text)} could be ${n(Math.min(point, comma))} or ${Math.max(point, comma)}, and the other numbers don’t settle it. Which is the decimal mark?`,
    pt: `${quote(text)} pode ser ${n(Math.min(point, comma))} ou ${Math.max(point, comma)}, e os outros números não tiram a dúvida. Qual é o separador decimal?`,
  }));
  const choices = DECIMAL_MARKS.map((value) => {
    const { en, pt } = MARK_NAMES[value];
    const meaning = String({ point, comma }[value]);
    return { value, label: { en: `${meaning} (${en})`, pt: `${meaning.replace('.', ',')} (${pt})` } };
  });
  throw new AmbiguousInput(place(cause), { option: 'decimal', choices });
}

/** Reads the numbers of a table. One such as `1.350` follows the table's other numbers, or else `decimal`. */
export function numberReader(grid: Grid, block: NumberBlock, decimal?: DecimalMark): NumberReader {
  let mark: DecimalMark | undefined;
  return (row, column) => {
    const cell = bareCell(block, row, column) ?? '';
    if (typeof cell === 'number') return cell;
    checkCellErrors(row, block.header, [column]);
    const place = (cause: Message) => atRow(row.number, cause, textAt(block.header, column));
    const readings = readingsOf(cell);
    if (isAmbiguous(readings)) mark ??= inferMark(block, grid, decimal) ?? askForMark(cell, place);
    return (
      readings[mark ?? 'point'] ??
      readings.point ??
      readings.comma ??
      refuse(
        place(
          cell === ''
            ? { en: 'a number is missing', pt: 'falta um número' }
            : { en: `${quote(cell)} is not a number`, pt: `${quote(cell)} não é um número` },
        ),
      )
    );
  };
}
