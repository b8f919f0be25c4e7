import { MOST_TITLE_ROWS, plainHeading, textAt, type Grid, type Row } from '../grid';
import { monthNamed } from '../months';
import { parseDate, type SpeltDate } from './date-spellings';
import { isNumber, parseYear, YEAR_HEADING } from './layout';

/** Where a table of dated rows has its headings and its dates. */
export interface DateColumns {
  /** Absent when the dates start at the top. */
  header?: Row;
  body: Row[];
  columns: number[];
  read(row: Row): SpeltDate | undefined;
}

const DATE_HEADING = /^(dat[ae]?|dt|din|month|mes|day|dia|period|time|anomes|yearmonth)|dat[ae]$/;
const SAMPLED_ROWS = 2 * MOST_TITLE_ROWS;

function headedBy(row: Row, pattern: RegExp): number {
  return row.cells.findIndex((_, column) => pattern.test(plainHeading(textAt(row, column))));
}

/** Year, month and perhaps day, each in a column of its own. */
function splitDates(header: Row, body: Row[]): DateColumns | undefined {
  const [yearAt, monthAt, dayAt] = [YEAR_HEADING, /^(month|mes)$/, /^(day|dia)$/].map((name) =>
    headedBy(header, name),
  );
  if (yearAt < 0 || monthAt < 0) return undefined;
  const whole = (text: string) => (/^\d\d?$/.test(text) ? Number(text) : undefined);
  const read = (row: Row) => {
    const named = monthNamed(textAt(row, monthAt));
    const month = named === undefined ? whole(textAt(row, monthAt)) : named + 1;
    const [year, day] = [parseYear(textAt(row, yearAt)), dayAt < 0 ? 0 : whole(textAt(row, dayAt))];
    return year === undefined || month === undefined || day === undefined ? undefined : { year, month, day };
  };
  const columns = [yearAt, monthAt, dayAt].filter((column) => column >= 0);
  return body.slice(0, SAMPLED_ROWS).some(read) ? { header, body, columns, read } : undefined;
}

/** The column with the most dates. A bare number such as 198901 counts only under a date heading. */
function findDateColumn(sample: Row[]): number | undefined {
  const counts = new Map<number, number>();
  const headed = new Set<number>();
  for (const row of sample) {
    for (const column of row.cells.keys()) {
      const text = textAt(row, column);
      if (DATE_HEADING.test(plainHeading(text))) headed.add(column);
      else if (parseDate(text) && (headed.has(column) || !isNumber(text)))
        counts.set(column, (counts.get(column) ?? 0) + 1);
    }
  }
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

/** Of the rows above the dates, the fullest; a date heading settles a tie, and then being the lowest. */
function pickHeader(above: Row[], column: number): Row | undefined {
  const score = (row: Row) =>
    row.cells.filter((cell, at) => cell !== '' || at === column).length +
    (DATE_HEADING.test(plainHeading(textAt(row, column))) ? 0.5 : 0);
  return above
    .filter((row) => score(row) >= 2)
    .sort((a, b) => score(a) - score(b))
    .at(-1);
}

export function findDateColumns({ rows, epoch }: Grid): DateColumns | undefined {
  const sample = rows.slice(0, SAMPLED_ROWS);
  const column = findDateColumn(sample);
  for (const [at, row] of sample.slice(0, MOST_TITLE_ROWS).entries()) {
    const split = splitDates(row, rows.slice(at + 1));
    if (split) return split;
  }
  if (column === undefined) return undefined;
  const read = (row: Row) => parseDate(textAt(row, column), epoch);
  // A title may hold a date too, but no number beside it.
  const start = sample.findIndex(
    (row, at) =>
      read(row) &&
      (row.cells.some((_, other) => other !== column && isNumber(textAt(row, other))) ||
        (rows[at + 1] && read(rows[at + 1]))),
  );
  if (start < 0) return undefined;
  const header = pickHeader(rows.slice(0, start), column);
  return { header, body: rows.slice(header ? rows.indexOf(header) + 1 : start), columns: [column], read };
}
