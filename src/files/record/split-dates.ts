import type { Message } from '../../engine/basics';
import type { ReadOptions } from '../ambiguity';
import { plainHeading, textAt, type Row } from '../grid';
import { datePartNamed, monthNamed, type DatePart } from '../months';
import { dateInYear, type SpeltDate } from './date-spellings';
import type { DatedRow } from './dates';
import {
  calendarYears,
  isWaterYearHeading,
  isYearHeading,
  parseYear,
  refuseUnknownStart,
} from './water-years';

// Dates with the year in one column, and the month or the week in another.

export interface SplitDates {
  columns: number[];
  /** The year is as the row has it. */
  read(row: Row): SpeltDate | undefined;
  /** Moves the rows of water years into their calendar years. */
  settleYears(rows: DatedRow[], options: ReadOptions): { rows: DatedRow[]; notes: Message[] };
}

const whole = (text: string) => (/^\d\d?([.,]0)?$/.test(text) ? parseInt(text) : undefined);
const seasonOf = ({ month, week }: SpeltDate) => (week ?? month) - 1;

/** The season with which the rows' years begin, if their labels change in the middle of the calendar's. */
function yearStart(dates: SpeltDate[]): number {
  const starts = new Set<number>();
  let wrapsWithinYear = false;
  for (let at = 1; at < dates.length; at++) {
    for (const [one, next] of [
      [dates[at - 1], dates[at]],
      [dates[at], dates[at - 1]],
    ]) {
      if (next.year === one.year + 1 && seasonOf(next) === seasonOf(one) + 1) starts.add(seasonOf(next));
      const isLast = seasonOf(one) >= (one.week === undefined ? 11 : 51);
      wrapsWithinYear ||= isLast && seasonOf(next) === 0 && next.year === one.year;
    }
  }
  return wrapsWithinYear && starts.size === 1 ? [...starts][0] : 0;
}

/** The ways to read such a date under these headings, by month and by week. */
export function splitDates(header: Row, sample: Row[]): SplitDates[] {
  const headings = header.cells.map((_, column) => textAt(header, column));
  const calendarAt = headings.findIndex((heading) => isYearHeading(heading) && !isWaterYearHeading(heading));
  const yearAt = calendarAt < 0 ? headings.findIndex(isWaterYearHeading) : calendarAt;
  if (yearAt < 0) return [];
  const headed = (part: DatePart) =>
    headings.findIndex((heading) => datePartNamed(plainHeading(heading)) === part);

  return (['month', 'week'] as const).flatMap((period) => {
    const seasonAt = headed(period);
    if (seasonAt < 0) return [];
    const hasDays = period === 'month' && sample.some((row) => whole(textAt(row, headed('day'))));
    const dayAt = hasDays ? headed('day') : -1;

    function read(row: Row) {
      const text = textAt(row, seasonAt);
      const named = period === 'month' ? monthNamed(text) : undefined;
      const season =
        named === undefined ? whole(period === 'week' ? text.replace(/^[WS]/i, '') : text) : named + 1;
      const [label, day] = [parseYear(textAt(row, yearAt)), hasDays ? whole(textAt(row, dayAt)) : 0];
      if (!label || season === undefined || day === undefined) return undefined;
      return { ...dateInYear(label.year, period, season), day };
    }

    function settleYears(rows: DatedRow[], options: ReadOptions) {
      const labelOf = ({ row, date }: DatedRow) => ({
        year: date.year,
        isSplit: false,
        ...parseYear(textAt(row, yearAt)),
      });
      const example = { ...labelOf(rows[0]), text: textAt(rows[0].row, yearAt), row: rows[0].row.number };
      const start = yearStart(rows.map(({ date }) => date));
      if (start === 0 && calendarAt < 0) refuseUnknownStart(example);
      const { yearOf, notes } = calendarYears({ heading: headings[yearAt], period, start, example }, options);
      const moved = (one: DatedRow) => ({
        ...one,
        date: { ...one.date, year: yearOf(labelOf(one), seasonOf(one.date)) },
      });
      return { rows: start === 0 ? rows : rows.map(moved), notes };
    }

    return { columns: [yearAt, seasonAt, dayAt].filter((column) => column >= 0), read, settleYears };
  });
}
