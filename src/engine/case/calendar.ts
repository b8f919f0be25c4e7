import { LANGUAGES, type Language } from '../basics/message';
import type { Case } from './schema';
import { seasonOf } from './series';

export const PERIODS = ['month', 'week', 'day'] as const;

/** The length of a stage or of a record's step, where the calendar has a name for it. */
export type Period = (typeof PERIODS)[number];

/** Every year has the same seasons, so there is no 53rd week and no 29 February. */
export const SEASONS_PER_YEAR: Record<Period, number> = { month: 12, week: 52, day: 365 };

/** The least and the most hours of each. A week may be a 52nd of a year. */
const HOURS: Record<Period, [number, number]> = { month: [672, 744], week: [168, 169], day: [24, 24] };
const HOURS_PER_YEAR = 8760;

/** What it takes to date a case's stages. */
export interface Calendar {
  stages: number;
  /** Without one, stages are only numbered. */
  period?: Period;
  /** The season of the first stage within its year, from 0. */
  start: number;
  /** Without one, years count from 1. */
  firstYear?: number;
}

/** Under a day, as the default hour is, the hours of a stage only scale its energy. */
export const tellsStageLength = (hoursPerStage: number) => hoursPerStage >= HOURS.day[0];

/** By the hours of a stage, or else by the number of the inflows' seasons. */
export function periodOf({ horizon: { hoursPerStage = 1 }, inflows }: Case): Period | undefined {
  return PERIODS.find((period) =>
    tellsStageLength(hoursPerStage)
      ? hoursPerStage >= HOURS[period][0] && hoursPerStage <= HOURS[period][1]
      : inflows?.seasons.length === SEASONS_PER_YEAR[period],
  );
}

export function caseCalendar(theCase: Case): Calendar {
  const { horizon } = theCase;
  const period = periodOf(theCase);
  const start = period ? seasonOf(horizon, 0) % SEASONS_PER_YEAR[period] : 0;
  return { stages: horizon.stages, period, start, firstYear: horizon.firstYear };
}

/** The stages in a year, if the case tells how long they are and goes on for longer than that. */
export function stagesPerYear(theCase: Case): number | undefined {
  const { stages, hoursPerStage = 1 } = theCase.horizon;
  const period = periodOf(theCase);
  if (!period && !tellsStageLength(hoursPerStage)) return undefined;
  const count = period ? SEASONS_PER_YEAR[period] : Math.round(HOURS_PER_YEAR / hoursPerStage);
  return count >= 1 && count < stages ? count : undefined;
}

/** The year of a stage, and its season in that year. Stages and seasons count from 0. */
export function placeOfStage({ period = 'month', start, firstYear = 1 }: Calendar, stage: number) {
  const years = Math.floor((start + stage) / SEASONS_PER_YEAR[period]);
  return { year: firstYear + years, season: start + stage - years * SEASONS_PER_YEAR[period] };
}

/** The month and the day, from 1, on which a season begins. Weeks count from 1 January. */
export function firstDayOf(period: Period, season: number): { month: number; day: number } {
  if (period === 'month') return { month: season + 1, day: 1 };
  const date = new Date(Date.UTC(2001, 0, 1 + season * (period === 'week' ? 7 : 1)));
  return { month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** As exports give it, all from 1: a year, with a month, a week, or a month and a day. */
export interface StageDate {
  year: number;
  month?: number;
  week?: number;
  day?: number;
}

export function dateOfStage(calendar: Calendar, stage: number): StageDate | undefined {
  const { period } = calendar;
  if (!period) return undefined;
  const { year, season } = placeOfStage(calendar, stage);
  return { year, ...(period === 'day' ? firstDayOf(period, season) : { [period]: season + 1 }) };
}

/** `short` is for axes and tables. */
type Length = 'short' | 'long';

function monthNames(language: Language, month: Length): string[] {
  const format = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' });
  return Array.from({ length: 12 }, (_, index) => format.format(Date.UTC(2001, index)).replace('.', ''));
}

const MONTH_NAMES = Object.fromEntries(
  LANGUAGES.map((language) => [
    language,
    { short: monthNames(language, 'short'), long: monthNames(language, 'long') },
  ]),
);

const NOUNS: Record<Language, Record<Period | 'stage', [one: string, many: string]>> = {
  en: {
    month: ['month', 'months'],
    week: ['week', 'weeks'],
    day: ['day', 'days'],
    stage: ['stage', 'stages'],
  },
  pt: {
    month: ['mês', 'meses'],
    week: ['semana', 'semanas'],
    day: ['dia', 'dias'],
    stage: ['estágio', 'estágios'],
  },
};

/** "week" or "weeks"; "stage" or "stages" without a period. */
export function periodNoun(period: Period | undefined, language: Language, count = 1): string {
  return NOUNS[language][period ?? 'stage'][count === 1 ? 0 : 1];
}

/** "52 weeks", "1 month" or "3 stages". */
export function countStages(count: number, period: Period | undefined, language: Language): string {
  return `${count.toLocaleString(language)} ${periodNoun(period, language, count)}`;
}

/** "March", "week 21" or "5 March"; in short "Mar", "W21" or "5 Mar". Seasons count from 0. */
export function nameSeason(period: Period, season: number, language: Language, length: Length = 'long') {
  if (period === 'week') {
    const noun = periodNoun(period, language);
    return length === 'long' ? `${noun} ${season + 1}` : `${noun[0].toUpperCase()}${season + 1}`;
  }
  const { month, day } = firstDayOf(period, season);
  const name = MONTH_NAMES[language][length][month - 1];
  return period === 'month' ? name : `${day} ${language === 'pt' && length === 'long' ? 'de ' : ''}${name}`;
}

/** "March 2027" or "week 21 of 2008"; in short "Mar 2027" or "W21 2008". An early year is "year 2", or "Y2". */
export function nameDate(
  period: Period,
  { year, season }: { year: number; season: number },
  language: Language,
  length: Length = 'long',
): string {
  const name = nameSeason(period, season, language, length);
  // "March 12" would read as a day.
  const isCounted = year < 1000;
  if (length === 'short') return `${name} ${isCounted ? { en: 'Y', pt: 'A' }[language] : ''}${year}`;
  if (isCounted) return `${name}, ${{ en: 'year', pt: 'ano' }[language]} ${year}`;
  return `${name} ${{ en: period === 'week' ? 'of ' : '', pt: 'de ' }[language]}${year}`;
}

/** A stage, from 0, as it is named inside a sentence: by its date, or else as "stage 3". */
export function nameStage(calendar: Calendar, stage: number, language: Language, length: Length = 'long') {
  const { period, start, stages, firstYear } = calendar;
  if (!period) return `${periodNoun(period, language)} ${stage + 1}`;
  const place = placeOfStage(calendar, stage);
  const needsYear = firstYear !== undefined || start + Math.max(stages, stage + 1) > SEASONS_PER_YEAR[period];
  if (needsYear) return nameDate(period, place, language, length);
  return nameSeason(period, place.season, language, period === 'week' ? 'long' : length);
}
