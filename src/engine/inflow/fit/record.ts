import type { Message } from '../../basics/message';
import { nameDate, nameSeason, SEASONS_PER_YEAR, type Period } from '../../case/calendar';

export interface RecordSeries {
  name: string;
  /** Step by step from the start of the record's first year, in whole years. Null where missing. */
  values: (number | null)[];
}

/** Inflows as they were observed. All the series cover the same years. */
export interface InflowRecord {
  firstYear: number;
  /** The length of a step. Absent for a month. */
  period?: Exclude<Period, 'month'>;
  series: RecordSeries[];
}

/** The years to use, both included; all of them by default. */
export interface Years {
  from?: number;
  to?: number;
}

type Dated = Omit<InflowRecord, 'series'>;

export function recordOf(firstYear: number, period: Period, series: RecordSeries[]): InflowRecord {
  return { firstYear, ...(period !== 'month' && { period }), series };
}

export const recordPeriod = ({ period }: Dated): Period => period ?? 'month';

/** The steps in a year. */
export const seasonCount = (record: Dated) => SEASONS_PER_YEAR[recordPeriod(record)];

/** The seasons of a year, from 0. */
export const seasonsOf = (record: Dated) => [...Array(seasonCount(record)).keys()];

export function yearCount(record: InflowRecord): number {
  return record.series[0].values.length / seasonCount(record);
}

export function lastYear(record: InflowRecord): number {
  return record.firstYear + yearCount(record) - 1;
}

/** As in "March 1983" or "week 9 of 1983", for a place in `values`. */
export function nameStep(record: Dated, index: number): Message {
  const [period, seasons] = [recordPeriod(record), seasonCount(record)];
  const place = { year: record.firstYear + Math.floor(index / seasons), season: index % seasons };
  return { en: nameDate(period, place, 'en'), pt: nameDate(period, place, 'pt') };
}

/** As in "March" or "week 9". */
export function seasonName(period: Period, season: number, length?: 'short'): Message {
  return { en: nameSeason(period, season, 'en', length), pt: nameSeason(period, season, 'pt', length) };
}

/** The record within the years, which must overlap it. */
export function withinYears(record: InflowRecord, { from = -Infinity, to = Infinity }: Years): InflowRecord {
  const firstYear = Math.max(from, record.firstYear);
  const [start, end] = [firstYear, to + 1].map((year) => (year - record.firstYear) * seasonCount(record));
  const series = record.series.map(({ name, values }) => ({ name, values: values.slice(start, end) }));
  return { ...record, firstYear, series };
}

/** One season's values, year by year. */
export function acrossYears<T>(values: T[], season: number, seasons: number): T[] {
  return Array.from({ length: values.length / seasons }, (_, year) => values[year * seasons + season]);
}
