import { LANGUAGES, type Language, type Message } from '../../text/message';

export const MONTHS = 12;

export interface RecordSeries {
  name: string;
  /** Month by month from January of the record's first year, in whole years. Null where missing. */
  values: (number | null)[];
}

/** Monthly inflows as they were observed. All the series cover the same years. */
export interface InflowRecord {
  firstYear: number;
  series: RecordSeries[];
}

function monthNames(language: Language): string[] {
  const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
  return Array.from({ length: MONTHS }, (_, month) => format.format(Date.UTC(2001, month)));
}

export const MONTH_NAMES = Object.fromEntries(
  LANGUAGES.map((language) => [language, monthNames(language)]),
) as Record<Language, string[]>;

export function yearCount({ series }: InflowRecord): number {
  return series[0].values.length / MONTHS;
}

export function lastYear(record: InflowRecord): number {
  return record.firstYear + yearCount(record) - 1;
}

/** As in "March 1983", for a place in `values`. */
export function nameMonth(firstYear: number, index: number): Message {
  const [year, month] = [firstYear + Math.floor(index / MONTHS), index % MONTHS];
  return { en: `${MONTH_NAMES.en[month]} ${year}`, pt: `${MONTH_NAMES.pt[month]} de ${year}` };
}

/** The record within the years from `from` to `to`, both included. The two must overlap. */
export function withinYears(record: InflowRecord, from = -Infinity, to = Infinity): InflowRecord {
  const firstYear = Math.max(from, record.firstYear);
  const [start, end] = [firstYear, to + 1].map((year) => (year - record.firstYear) * MONTHS);
  return {
    firstYear,
    series: record.series.map(({ name, values }) => ({ name, values: values.slice(start, end) })),
  };
}

/** One month's values, year by year. */
export function acrossYears<T>(values: T[], month: number): T[] {
  return Array.from({ length: values.length / MONTHS }, (_, year) => values[year * MONTHS + month]);
}
