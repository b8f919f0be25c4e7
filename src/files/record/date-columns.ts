import { MOST_TITLE_ROWS, plainHeading, textAt, type Grid, type Row } from '../grid';
import { datePartNamed, type DatePart } from '../months';
import { parseDate, type SpeltDate } from './date-spellings';
import { isNumber } from './layout';
import { splitDates, type SplitDates } from './split-dates';
import { parseTime } from './time-of-day';

/** Where a table of dated rows has its headings and its dates. */
export interface DateColumns extends Partial<SplitDates> {
  /** Absent when the dates start at the top. */
  header?: Row;
  body: Row[];
  columns: number[];
  read(row: Row): SpeltDate | undefined;
}

const DATE_HEADING =
  /^(dat[ae]?|dt|din|fecha|month|mes|day|dia|period|time|tid|zeit|anomes|yearmonth)|dat[ae]$/;
const SAMPLED_ROWS = 2 * MOST_TITLE_ROWS;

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

function inOneColumn({ rows, epoch }: Grid): DateColumns | undefined {
  const sample = rows.slice(0, SAMPLED_ROWS);
  const column = findDateColumn(sample);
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

/** Where the row that names the date's parts names nothing else, the series are named in a row above it. */
function withSeriesNames(header: Row, above: Row[], { columns }: SplitDates): Row {
  if (header.cells.some((cell, column) => cell !== '' && !columns.includes(column))) return header;
  const distinct = ({ cells }: Row) =>
    new Set(cells.filter((cell, at) => cell !== '' && !columns.includes(at))).size;
  const [names] = above.toSorted((a, b) => distinct(b) - distinct(a));
  if (!names || distinct(names) === 0) return header;
  const length = Math.max(names.cells.length, header.cells.length);
  const cells = Array.from({ length }, (_, at) => textAt(columns.includes(at) ? header : names, at));
  return { number: names.number, cells };
}

function inSeveralColumns({ rows }: Grid): DateColumns[] {
  for (const [at, row] of rows.slice(0, MOST_TITLE_ROWS).entries()) {
    const sample = rows.slice(at + 1, at + 1 + SAMPLED_ROWS);
    const found = splitDates(row, sample).filter(({ read }) => sample.some(read));
    if (found.length === 0) continue;
    const body = rows.slice(at + 1);
    return found.map((split) => ({ ...split, body, header: withSeriesNames(row, rows.slice(0, at), split) }));
  }
  return [];
}

/** The time of day may have a column of its own, or one for the hour and one for the minute. */
function withTimes(found: DateColumns): DateColumns {
  const { header, body, columns } = found;
  const sample = body.slice(0, SAMPLED_ROWS).filter(found.read);
  if (!sample.some((row) => found.read(row)?.day)) return found;
  const holding = (test: (text: string, column: number) => unknown) =>
    sample[0].cells.findIndex(
      (_, at) => !columns.includes(at) && sample.every((row) => test(textAt(row, at), at)),
    );
  const headed = (part: DatePart) =>
    // A workbook keeps a time as a fraction of a day.
    holding(
      (text, at) =>
        header && datePartNamed(plainHeading(textAt(header, at))) === part && /^(\d\d?|0\.\d+)$/.test(text),
    );
  const [clockAt, hourAt, minuteAt] = [holding(parseTime), headed('hour'), headed('minute')];
  if (clockAt < 0 && hourAt < 0) return found;
  const timeOf = (row: Row) =>
    clockAt >= 0
      ? parseTime(textAt(row, clockAt))
      : { seconds: 3600 * Number(textAt(row, hourAt)) + 60 * Number(textAt(row, minuteAt)) || 0 };
  const read = (row: Row) => {
    const date = found.read(row);
    return date && { ...date, time: timeOf(row) };
  };
  const own = clockAt >= 0 ? [clockAt] : [hourAt, minuteAt].filter((at) => at >= 0);
  return { ...found, columns: [...columns, ...own], read };
}

/** Of the ways to date the rows, the first that tells most of them apart. */
export function findDateColumns(grid: Grid): DateColumns | undefined {
  const distinct = ({ body, read }: DateColumns) =>
    new Set(body.slice(0, 50 * SAMPLED_ROWS).flatMap((row) => JSON.stringify(read(row)) ?? [])).size;
  const [best] = [...inSeveralColumns(grid), inOneColumn(grid) ?? []]
    .flat()
    .sort((a, b) => distinct(b) - distinct(a));
  return best && withTimes(best);
}
