import { joinMessages, type Message } from '../../engine/basics';
import type { Period } from '../../engine/case';
import { isLeap, nameStep } from '../../engine/fit';
import { dateOfDayNumber, type Epoch } from '../day-numbers';
import { monthNamed } from '../months';
import { parseTime, type TimeOfDay } from './time-of-day';

/** Month, day and week count from 1. A date that gives no day has day 0, and a week has month 0 too. */
export interface CalendarDate {
  year: number;
  month: number;
  day: number;
  week?: number;
  time?: TimeOfDay;
}

export interface SpeltDate extends CalendarDate {
  /** As in 01/02/1989. It is given day first, and the other dates must say whether that is right. */
  eitherOrder?: boolean;
  /** The year had two digits. */
  shortYear?: boolean;
}

const LONGEST_DATE = 60;
const TIME_OF_DAY = /[T\s,]+(\d{1,2}[:h]\d\d.*)$/;
const WEEK = /^(\d{4})[-/ ]?[WS] ?(\d\d?)(?:-?[1-7])?$/i;
/** As in 198901310630. */
const DIGITS_WITH_TIME = /^(\d{8})[T ]?(\d\d):?(\d\d)?(?:\d\d)?(Z?)$/;
const FILLER =
  /^(de|del|of|m|st|nd|rd|th|er|º|feira|年|月|日|г|(mon|tue|wed|thu|fri|sat|sun|seg|ter|qua|qui|sex|s[aá]b|dom)\p{L}*)$/u;
/** As in spreadsheets, 29 is 2029 and 30 is 1930. */
const CENTURY_PIVOT = 30;
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function daysInMonth({ year, month }: Pick<CalendarDate, 'year' | 'month'>): number {
  return DAYS_IN_MONTH[month - 1] + Number(month === 2 && isLeap(year));
}

/** From 0. */
export function dayOfYear({ year, month, day }: CalendarDate): number {
  let days = day - 1;
  for (let earlier = 1; earlier < month; earlier++) days += daysInMonth({ year, month: earlier });
  return days;
}

/** A whole month or week, from 1. */
export function dateInYear(year: number, period: Period, season: number): CalendarDate {
  return period === 'week' ? { year, month: 0, day: 0, week: season } : { year, month: season, day: 0 };
}

export function nameCalendarDate({ year, month, day, week, time }: CalendarDate): Message {
  if (week !== undefined) return { en: `week ${week} of ${year}`, pt: `semana ${week} de ${year}` };
  const clock = time?.seconds ? `, ${new Date(time.seconds * 1000).toISOString().slice(11, 16)}` : '';
  return joinMessages([
    day > 0 ? { en: `${day} `, pt: `${day} de ` } : undefined,
    nameStep({ firstYear: year }, month - 1),
    { en: clock, pt: clock },
  ]);
}

export function exists(date: CalendarDate): boolean {
  if (date.week !== undefined) return date.year >= 1 && date.week >= 1 && date.week <= 53;
  return date.year >= 1 && date.month >= 1 && date.month <= 12 && date.day <= daysInMonth(date);
}

function dateOf(year: string, month: string | number, day = '0'): SpeltDate | undefined {
  if (!/^(\d\d|\d{4})$/.test(year) || !/^\d\d?$/.test(`${month}`) || !/^\d\d?$/.test(day)) return undefined;
  const shortYear = year.length === 2;
  const century = !shortYear ? 0 : Number(year) < CENTURY_PIVOT ? 2000 : 1900;
  return { year: century + Number(year), month: Number(month), day: Number(day), shortYear };
}

/** 198901, 19890131, or a spreadsheet's count of days. */
function fromDigits(digits: string, epoch?: Epoch): SpeltDate | undefined {
  if (/^(\d{6}|\d{8})$/.test(digits))
    return dateOf(digits.slice(0, 4), digits.slice(4, 6), digits.slice(6) || '0');
  if (!/^\d{5}$/.test(digits)) return undefined;
  const date = dateOfDayNumber(Number(digits), epoch);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

function parseDay(text: string, epoch?: Epoch): SpeltDate | undefined {
  const words = text.toLowerCase().match(/\d+|\p{L}+/gu) ?? [];
  const parts = words.filter((word) => !FILLER.test(word));
  if (parts.length === 1) return fromDigits(parts[0], epoch);
  if (parts.length !== 2 && parts.length !== 3) return undefined;

  const name = parts.find((part) => /\D/.test(part));
  const numbers = parts.filter((part) => part !== name);
  const yearFirst = numbers[0]?.length === 4;
  const year = (yearFirst ? numbers.shift() : numbers.pop()) ?? '';
  if (name !== undefined) return dateOf(year, (monthNamed(name) ?? NaN) + 1, numbers[0]);
  if (yearFirst || numbers.length === 1) return dateOf(year, numbers[0], numbers[1]);
  const date = dateOf(year, numbers[1], numbers[0]);
  return date && { ...date, eitherOrder: true };
}

/** The usual spellings, with or without a time. The date may yet not exist, as 30 February doesn't. */
export function parseDate(text: string, epoch?: Epoch): SpeltDate | undefined {
  if (text.length > LONGEST_DATE || parseTime(text)) return undefined;
  const [, year, week] = WEEK.exec(text) ?? [];
  if (week) return dateInYear(Number(year), 'week', Number(week));
  const spaced = text.replace(
    DIGITS_WITH_TIME,
    (_, day, hour, minute = '00', zone) => `${day} ${hour}:${minute}${zone}`,
  );
  const clock = TIME_OF_DAY.exec(spaced);
  const date = parseDay(spaced.slice(0, clock?.index), epoch);
  return date && clock ? { ...date, time: parseTime(clock[1]) } : date;
}
