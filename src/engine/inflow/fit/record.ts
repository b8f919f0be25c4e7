import { LANGUAGES, type Language, type Message } from '../../basics/message';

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
  const [en, pt] = [MONTH_NAMES.en[month], MONTH_NAMES.pt[month]];
  // "March 12" would read as a day.
  if (year < 1000) return { en: `${en} of year ${year}`, pt: `${pt} do ano ${year}` };
  return { en: `${en} ${year}`, pt: `${pt} de ${year}` };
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

/** Both records in one. Where both have a value for a series' month, the later record's stands. */
export function joinRecords(earlier: InflowRecord, later: InflowRecord): InflowRecord {
  const firstYear = Math.min(earlier.firstYear, later.firstYear);
  const length = (Math.max(lastYear(earlier), lastYear(later)) - firstYear + 1) * MONTHS;
  const byName = new Map<string, RecordSeries['values']>();
  for (const record of [earlier, later]) {
    const offset = (record.firstYear - firstYear) * MONTHS;
    for (const { name, values } of record.series) {
      const joined = byName.get(name) ?? Array(length).fill(null);
      values.forEach((value, index) => (joined[offset + index] = value ?? joined[offset + index]));
      byName.set(name, joined);
    }
  }
  return { firstYear, series: [...byName].map(([name, values]) => ({ name, values })) };
}
