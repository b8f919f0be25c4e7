import { dateOfDayNumber, type Epoch } from '../day-numbers';
import { monthNamed } from '../months';

/** Month and day count from 1. A date that gives no day has day 0. */
export interface CalendarDate {
  year: number;
  month: number;
  day: number;
}

export interface SpeltDate extends CalendarDate {
  /** As in 01/02/1989. It is given day first, and the other dates must say whether that is right. */
  eitherOrder?: boolean;
  /** The year had two digits. */
  shortYear?: boolean;
}

const LONGEST_DATE = 60;
const TIME_OF_DAY = /[T\s,]+\d{1,2}:\d\d.*$/;
const FILLER =
  /^(de|of|m|st|nd|rd|th|º|feira|(mon|tue|wed|thu|fri|sat|sun|seg|ter|qua|qui|sex|s[aá]b|dom)\p{L}*)$/u;
/** As in spreadsheets, 29 is 2029 and 30 is 1930. */
const CENTURY_PIVOT = 30;

export function daysInMonth({ year, month }: Pick<CalendarDate, 'year' | 'month'>): number {
  // Leap years repeat every 400, and `Date` takes a year below 100 for one of the 1900s.
  return new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate();
}

export function exists(date: CalendarDate): boolean {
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

/** The usual spellings, in English and Portuguese. The date may yet not exist, as 30 February doesn't. */
export function parseDate(text: string, epoch?: Epoch): SpeltDate | undefined {
  if (text.length > LONGEST_DATE) return undefined;
  const words =
    text
      .replace(TIME_OF_DAY, '')
      .toLowerCase()
      .match(/\d+|\p{L}+/gu) ?? [];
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
