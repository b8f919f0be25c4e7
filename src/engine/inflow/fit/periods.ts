import { refuse, type Message } from '../../basics/message';
import { inWords } from '../../basics/wording';
import {
  firstDayOf,
  periodNoun,
  PERIODS,
  SEASONS_PER_YEAR,
  tellsStageLength,
  type Period,
} from '../../case/calendar';
import { listSome } from './notes';
import {
  lastYear,
  nameStep,
  recordPeriod,
  recordOf,
  seasonCount,
  yearCount,
  type InflowRecord,
} from './record';
import { meanOf, present } from './statistics';

/** A record, with what was averaged or left out to make it. */
export interface NotedRecord {
  record: InflowRecord;
  notes: Message[];
}

const ADJECTIVES: Record<Period, Message> = {
  month: { en: 'monthly', pt: 'mensal' },
  week: { en: 'weekly', pt: 'semanal' },
  day: { en: 'daily', pt: 'diário' },
};

/** From 0. It shares its season with the 28th. */
const LEAP_DAY = 59;
const MONTH_OF_DAY = Array.from(
  { length: SEASONS_PER_YEAR.day },
  (_, day) => firstDayOf('day', day).month - 1,
);

export const isLeap = (year: number) => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

/** The season that holds a day of the year, both from 0. The last week takes the days that are left over. */
export function seasonOfDay(period: Period, year: number, day: number): number {
  if (period === 'week') return Math.min(Math.floor(day / 7), SEASONS_PER_YEAR.week - 1);
  const common = isLeap(year) && day >= LEAP_DAY ? day - 1 : day;
  return period === 'day' ? common : MONTH_OF_DAY[common];
}

const isLonger = (period: Period, other: Period) => PERIODS.indexOf(period) < PERIODS.indexOf(other);

/** Says which steps of a record were averaged from only some of their parts, and which had too few. */
export function describeThin(
  record: Omit<InflowRecord, 'series'>,
  parts: Period,
  partial: Set<number>,
  dropped: Set<number>,
): Message[] {
  const list = (steps: Set<number>) =>
    listSome([...steps].sort((a, b) => a - b).map((step) => nameStep(record, step)));
  const [en, pt] = [periodNoun(parts, 'en', 2), periodNoun(parts, 'pt', 2)];
  const [some, most, whole] = [list(partial), list(dropped), periodNoun(recordPeriod(record), 'en')];
  const notes = [
    partial.size > 0 && {
      en: `Some ${en} are missing in ${some.en}; the ${en} that are there were averaged.`,
      pt: `Faltam ${pt} em ${some.pt}; a média usa os dados disponíveis.`,
    },
    dropped.size > 0 && {
      en: `Most ${en} are missing in ${most.en}, so the whole ${whole} counts as missing.`,
      pt: `Falta mais da metade de ${most.pt}, e o período inteiro conta como ausente.`,
    },
  ];
  return notes.filter((note) => note !== false);
}

/** The record averaged, day by day, over a period as long as its own or longer. Under half of the days are too few. */
export function inPeriod(source: InflowRecord, period: Period): NotedRecord {
  const own = recordPeriod(source);
  if (own === period) return { record: source, notes: [] };
  if (isLonger(own, period)) {
    refuse({
      en: `The record is ${ADJECTIVES[own].en}, so it can’t tell one ${period} from the next. Stages of a ${period} need a ${period === 'week' ? 'weekly or daily' : 'daily'} record.`,
      pt: `O histórico é ${ADJECTIVES[own].pt} e não distingue ${periodNoun(period, 'pt', 2)}. Estágios de 1 ${periodNoun(period, 'pt')} precisam de um histórico ${period === 'week' ? 'semanal ou diário' : 'diário'}.`,
    });
  }
  const seasons = SEASONS_PER_YEAR[period];
  // For each step of the new record, the source's step on each of its days.
  const days = Array.from({ length: yearCount(source) * seasons }, (): number[] => []);
  for (let at = 0; at < yearCount(source); at++) {
    const year = source.firstYear + at;
    for (let day = 0; day < (isLeap(year) ? 366 : 365); day++)
      days[at * seasons + seasonOfDay(period, year, day)].push(
        at * seasonCount(source) + seasonOfDay(own, year, day),
      );
  }

  const [partial, dropped] = [new Set<number>(), new Set<number>()];
  const series = source.series.map(({ name, values }) => ({
    name,
    values: days.map((steps, step) => {
      const known = present(steps.map((at) => values[at]));
      const isEnough = known.length >= steps.length / 2;
      if (known.length > 0 && known.length < steps.length) (isEnough ? partial : dropped).add(step);
      return isEnough ? meanOf(known) : null;
    }),
  }));
  const record = recordOf(source.firstYear, period, series);
  const averaged = {
    en: `${own === 'day' ? 'Daily' : 'Weekly'} values were averaged by ${period}.`,
    pt: `Os valores ${own === 'day' ? 'diários' : 'semanais'} viraram médias por ${periodNoun(period, 'pt')}.`,
  };
  return { record, notes: [averaged, ...describeThin(record, own, partial, dropped)] };
}

/** What a record is used by where nothing says. Few models are daily. */
export const usualPeriod = (record: InflowRecord): Period => (record.period === 'week' ? 'week' : 'month');

/** The record with a step for each of a case's stages, or an `InputError`. */
export function inStages(record: InflowRecord, period: Period | undefined, hoursPerStage = 1): NotedRecord {
  if (period || !tellsStageLength(hoursPerStage)) return inPeriod(record, period ?? usualPeriod(record));
  return refuse(
    inWords((n) => ({
      en: `The case’s stages last ${n(hoursPerStage)} hours, and a record serves only months (730 hours), weeks (168) or days (24).`,
      pt: `Os estágios do caso duram ${n(hoursPerStage)} horas, e um histórico só serve a meses (730 horas), semanas (168) ou dias (24).`,
    })),
  );
}

/** The records in one, by the longest of their periods. Where several have a value, the last one's stands. */
export function joinRecords(all: InflowRecord[]): NotedRecord {
  const period = PERIODS.find((one) => all.some((record) => recordPeriod(record) === one)) ?? 'month';
  const converted = all.map((record) => inPeriod(record, period));
  const seasons = SEASONS_PER_YEAR[period];
  const firstYear = Math.min(...all.map((record) => record.firstYear));
  const length = (Math.max(...all.map(lastYear)) - firstYear + 1) * seasons;
  const byName = new Map<string, (number | null)[]>();
  for (const { record } of converted) {
    const offset = (record.firstYear - firstYear) * seasons;
    for (const { name, values } of record.series) {
      const joined = byName.get(name) ?? Array(length).fill(null);
      values.forEach((value, index) => (joined[offset + index] = value ?? joined[offset + index]));
      byName.set(name, joined);
    }
  }
  const series = [...byName].map(([name, values]) => ({ name, values }));
  return { record: recordOf(firstYear, period, series), notes: converted.flatMap(({ notes }) => notes) };
}
