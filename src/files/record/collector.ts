import { CASE_LIMITS, SEASONS_PER_YEAR, type Period } from '../../engine/case';
import { inWords, quote, refuse, type Message } from '../../engine/basics';
import { describeThin, joinRecords, meanOf, recordOf, seasonOfDay, type NotedRecord } from '../../engine/fit';
import { atRow } from '../grid';
import { checkCellCount } from '../limits';
import { dayOfYear, nameCalendarDate, type CalendarDate } from './date-spellings';
import type { Observation } from './layout';
import { HOUR } from './time-of-day';

/** The values of a day by their times. A month or a week has one. */
interface Readings {
  date: CalendarDate;
  values: Map<string, number>;
}

/** By month, counted from January of year 0, and then by day; day 0 is the whole month. */
type Months = Map<number, Map<number, Readings>>;
/** By year, and then by week. */
type Weeks = Months;

/** With this many rows in a usual month, a series is daily, even if it skips weekends. */
const DAILY_ROWS = 20;
const SPRING_AND_AUTUMN = [2, 3, 4, 9, 10, 11];

const SEVERAL_A_DAY = {
  en: 'The readings of each day were averaged.',
  pt: 'As leituras de cada dia viraram uma média.',
};
const SEVERAL_A_MONTH = {
  en: 'The rows of each month were averaged.',
  pt: 'As linhas de cada mês viraram uma média.',
};
const LAST_WEEK = {
  en: 'A year has 52 weeks, so a 53rd was averaged into the last.',
  pt: 'O ano tem 52 semanas, e a 53ª entrou na média da última.',
};

const median = (values: number[]) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
const readingsIn = (groups: Months) => [...groups.values()].flatMap((group) => [...group.values()]);

function entry<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  if (!map.has(key)) map.set(key, create());
  return map.get(key) as Value;
}

/** Clocks go back around midnight, and that hour then comes twice. */
function mayRepeat({ month, time }: CalendarDate, { values }: Readings): boolean {
  if (!time || time.offset !== undefined || !SPRING_AND_AUTUMN.includes(month)) return false;
  const isHourly = [-HOUR, HOUR].some((step) => values.has(String(time.seconds + step)));
  return isHourly && (time.seconds >= 23 * HOUR || time.seconds < 4 * HOUR);
}

function periodOfRows(months: Months): Period {
  const dates = readingsIn(months).map(({ date }) => date);
  if (dates.some(({ day }) => day === 0)) return 'month';
  if (median([...months.values()].map(({ size }) => size)) >= DAILY_ROWS) return 'day';
  const days = dates.map((date) => date.year * 366 + dayOfYear(date)).sort((a, b) => a - b);
  return median(days.slice(1).map((day, at) => day - days[at])) === 7 ? 'week' : 'month';
}

function seasonOfDate(period: Period, date: CalendarDate): number {
  if (date.week !== undefined) return Math.min(date.week, SEASONS_PER_YEAR.week) - 1;
  return period === 'month' ? date.month - 1 : seasonOfDay(period, date.year, dayOfYear(date));
}

/** One series at its own period. A month with under half of the series' usual rows counts as missing. */
function toRecord(name: string, period: Period, all: Readings[]): NotedRecord {
  const seasons = SEASONS_PER_YEAR[period];
  const years = [...new Set(all.map(({ date }) => date.year))];
  const firstYear = Math.min(...years);
  const steps = new Map<number, Readings[]>();
  for (const readings of all) {
    const { date } = readings;
    entry(steps, (date.year - firstYear) * seasons + seasonOfDate(period, date), () => []).push(readings);
  }
  const usual = period === 'month' ? median([...steps.values()].map(({ length }) => length)) : 1;
  const values = Array<number | null>((Math.max(...years) - firstYear + 1) * seasons).fill(null);
  const dropped = new Set<number>();
  for (const [step, rows] of steps) {
    if (rows[0].date.day > 0 && rows.length < usual / 2) dropped.add(step);
    else values[step] = meanOf(rows.map((readings) => meanOf([...readings.values.values()])));
  }
  const record = recordOf(firstYear, period, [{ name, values }]);
  const crowded = [...steps].filter(([, rows]) => rows.length > 1).map(([step]) => step);
  const notes = [
    all.some((readings) => readings.values.size > 1) && SEVERAL_A_DAY,
    period === 'month' && crowded.length > 0 && SEVERAL_A_MONTH,
    period === 'week' && crowded.some((step) => (step + 1) % seasons === 0) && LAST_WEEK,
  ].filter((note) => note !== false);
  return { record, notes: [...notes, ...describeThin(record, 'day', new Set(), dropped)] };
}

function refuseTwice({ series, date, value, row }: Observation, earlier: number): never {
  const when = nameCalendarDate(date);
  const cause = inWords((n) => ({
    en: `${quote(series)} has two values for ${when.en}: ${n(earlier)} and ${n(Number(value))}`,
    pt: `${quote(series)} tem dois valores para ${when.pt}: ${n(earlier)} e ${n(Number(value))}`,
  }));
  refuse(atRow(row, cause));
}

const TOO_MANY: Message = inWords((n) => ({
  en: `The limit for a record is ${n(CASE_LIMITS.hydros)} series.`,
  pt: `O limite para um histórico é de ${n(CASE_LIMITS.hydros)} séries.`,
}));

/** Gathers the observations of any number of files into one record, at the shortest period that all can serve. */
export class Collector {
  private readonly series = new Map<string, { months: Months; weeks: Weeks }>();
  /** The series as the files first name them, whether or not with a value. */
  private readonly order = new Set<string>();

  /** Files may overlap, as long as they agree. */
  add(observation: Observation): void {
    const { series, date, value } = observation;
    this.order.add(series);
    if (value === null) return;
    const { months, weeks } = entry(this.series, series, () => ({ months: new Map(), weeks: new Map() }));
    if (this.series.size > CASE_LIMITS.hydros) refuse(TOO_MANY);
    const group =
      date.week === undefined
        ? entry(
            months,
            date.year * SEASONS_PER_YEAR.month + date.month - 1,
            () => new Map<number, Readings>(),
          )
        : entry(weeks, date.year, () => new Map<number, Readings>());
    const place = date.week ?? date.day;
    // A whole month and one of its days are rivals too.
    const rival = group.has(place) ? undefined : place === 0 ? [...group.values()][0] : group.get(0);
    const readings = rival ?? entry(group, place, () => ({ date, values: new Map() }));
    const moment = String(date.time ? date.time.seconds - (date.time.offset ?? 0) * 60 : 0);
    const earlier = rival ? [...rival.values.values()][0] : readings.values.get(moment);
    const again = `${moment} again`;
    if (earlier === undefined) readings.values.set(moment, value);
    else if (earlier === value || readings.values.get(again) === value) return;
    else if (!rival && !readings.values.has(again) && mayRepeat(date, readings))
      readings.values.set(again, value);
    else refuseTwice(observation, earlier);
  }

  finish(): NotedRecord {
    const parts = [...this.order].flatMap((name) => {
      const { months, weeks } = this.series.get(name) ?? {};
      return [
        ...(months?.size ? [{ name, period: periodOfRows(months), all: readingsIn(months) }] : []),
        ...(weeks?.size ? [{ name, period: 'week' as const, all: readingsIn(weeks) }] : []),
      ];
    });
    const years = [...new Set(parts.flatMap(({ all }) => all.map(({ date }) => date.year)))];
    const steps = parts.reduce((sum, { period }) => sum + SEASONS_PER_YEAR[period], 0);
    checkCellCount((Math.max(...years) - Math.min(...years) + 1) * steps);

    const own = parts.map(({ name, period, all }) => toRecord(name, period, all));
    const { record, notes } = joinRecords(own.map((part) => part.record));
    return { record, notes: [...own.flatMap((part) => part.notes), ...notes] };
  }
}
