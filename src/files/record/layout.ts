import { listSome } from '../../engine/fit';
import { quote, refuse, type Message } from '../../engine/basics';
import { checkCellErrors } from '../cell-errors';
import { atRow, textAt, type Row } from '../grid';
import { readingsOf } from '../number';
import type { CalendarDate } from './date-spellings';

// What the readers of a record's layouts have in common.

export interface Observation {
  /** Empty where the file names no series. */
  series: string;
  date: CalendarDate;
  /** Null where missing. */
  value: number | null;
  /** What stood in place of the value. */
  code?: string;
  row: number;
}

export interface Sheet {
  layout: 'years' | 'wide' | 'long';
  observations: Observation[];
  notes: Message[];
}

export const SERIES_HEADING =
  /^(id|nom)?(|series?|name|nome|subsistema|subsystem|reservoir|reservatorio|posto|station|hydro|usina)(?<=.)$/;

const SUMMARY = /^(total|sum|soma|mean|average|m[eé]dia|mlt)\b/i;
const MISSING = /^(|-+|[–—?.]|#?n\/?[ad]|n\.[ad]\.?|nan|null|none|missing|s\/d|-9{3,}([.,](0+|9+))?)$/i;

export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

export function isNumber(text: string): boolean {
  const { point, comma } = readingsOf(text);
  return (point ?? comma) !== undefined;
}

/** `SE`, `se` and `SE.` are one series. */
export function seriesKey(name: string): string {
  return name.normalize('NFKC').toLowerCase().replace(/\.$/, '');
}

/** The series of each row, in the spelling that the file first gives it. */
export function seriesOfRows(rows: Row[], header: Row, column: number): string[] {
  const spellings = new Map<string, string>();
  const missing = { en: 'the name is missing', pt: 'falta o nome' };
  return rows.map((row) => {
    checkCellErrors(row, header, [column]);
    const text = textAt(row, column) || refuse(atRow(row.number, missing, textAt(header, column)));
    const name = spellings.get(seriesKey(text)) ?? text;
    spellings.set(seriesKey(text), name);
    return name;
  });
}

export function dateTextOf(row: Row, dateColumns: number[]): string {
  return dateColumns
    .map((column) => textAt(row, column))
    .join(' ')
    .trim();
}

/**
 * A row without a date is passed over when it is a footnote, a repeated header or a row of means. One that
 * has inflows beside a mistyped, failed or empty date is refused.
 */
export function checkUndated(row: Row, header: Row, dateColumns: number[], valueColumns: number[]): void {
  if (!valueColumns.every((column) => isMissing(textAt(row, column))))
    checkCellErrors(row, header, dateColumns);
  const dateText = dateTextOf(row, dateColumns);
  const labelled = /\p{L}/u.test(dateText) && !/\d/.test(dateText);
  const summary =
    SUMMARY.test(dateText) || (dateText === '' && row.cells.some((cell) => SUMMARY.test(String(cell))));
  if (labelled || summary || !valueColumns.some((column) => isNumber(textAt(row, column)))) return;
  const cause = dateText
    ? { en: `${quote(dateText)} is not a date or a year`, pt: `${quote(dateText)} não é uma data nem um ano` }
    : { en: 'the date is missing', pt: 'falta a data' };
  refuse(atRow(row.number, cause));
}

export function describeSkipped(rows: Row[]): Message[] {
  if (rows.length === 0) return [];
  const named = rows.map((row) => `${row.number} (${quote(String(row.cells.find((cell) => cell !== '')))})`);
  const { en, pt } = listSome(named.map((text) => ({ en: text, pt: text })));
  return [{ en: `Rows without a date were left out: ${en}.`, pt: `Linhas sem data ficaram de fora: ${pt}.` }];
}

export function describeUnused(header: Row, columns: number[]): Message[] {
  if (columns.length === 0) return [];
  const { en, pt } = listSome(
    columns.map((at) => ({ en: quote(textAt(header, at)), pt: quote(textAt(header, at)) })),
  );
  return [{ en: `Columns not used: ${en}.`, pt: `Colunas não usadas: ${pt}.` }];
}
