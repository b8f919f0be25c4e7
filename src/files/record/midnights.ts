import { quote, type Message } from '../../engine/basics';
import { AmbiguousInput, LATE_STAMPS, type ReadOptions } from '../ambiguity';
import { atRow } from '../grid';
import { daysInMonth, nameCalendarDate, type CalendarDate } from './date-spellings';
import type { DatedRow } from './dates';
import { HOUR } from './time-of-day';

// East of Greenwich, a local midnight that is written in UTC falls on the day before.

/** In UTC: the earliest midnight on Earth, and an hour too late to be a day's own reading. */
const [EARLIEST, LATE] = [10 * HOUR, 21 * HOUR];
const NOON = 12 * HOUR;

const endsMonth = (date: CalendarDate) => date.day === daysInMonth(date);

function nextDay({ year, month, day }: CalendarDate): CalendarDate {
  if (!endsMonth({ year, month, day })) return { year, month, day: day + 1 };
  return month < 12 ? { year, month: month + 1, day: 1 } : { year: year + 1, month: 1, day: 1 };
}

/** Whether the rows are local midnights; undefined where they may as well be readings at that hour. */
function areMidnights(dates: CalendarDate[], times: number[]): boolean | undefined {
  const inUtc = dates.every(({ time }) => time?.offset === 0);
  const followsSummerTime = times.length > 1;
  const isMonthly = dates.every(endsMonth);
  if (!inUtc) return followsSummerTime && isMonthly;
  if (times.every((time) => time >= LATE)) return true;
  if (!endsMonth(dates[0]) && !followsSummerTime) return false;
  return isMonthly && (followsSummerTime || times[0] !== NOON) ? true : undefined;
}

function ask({ row, text }: DatedRow, date: CalendarDate): never {
  const cause = {
    en: `${quote(text)} could be a reading on that day, or the next day’s local midnight written in UTC. Which day is it?`,
    pt: `${quote(text)} pode ser uma leitura desse dia, ou a meia-noite local do dia seguinte escrita em UTC. Qual é o dia?`,
  };
  const days = [{ ...date, time: undefined }, nextDay(date)];
  const choices = LATE_STAMPS.map((value, at) => ({ value, label: nameCalendarDate(days[at]) }));
  throw new AmbiguousInput(atRow(row.number, cause), { option: 'lateStamps', choices });
}

/** The days that the rows stand for. `dates` are as written. */
export function settleMidnights(
  rows: DatedRow[],
  dates: CalendarDate[],
  { lateStamps }: ReadOptions,
): { dates: CalendarDate[]; notes: Message[] } {
  const asWritten = { dates, notes: [] };
  const times = [...new Set(dates.map(({ time }) => (time && !time.offset ? time.seconds : 0)))];
  // Time zones go by quarters of an hour, and summer time moves them by an hour or two.
  const couldBe = (time: number) =>
    time >= EARLIEST && time < 24 * HOUR && time % (HOUR / 4) === 0 && Math.abs(time - times[0]) <= 2 * HOUR;
  if (dates.length === 0 || !times.every(couldBe)) return asWritten;
  const isNextDay = lateStamps
    ? lateStamps === 'next-day'
    : (areMidnights(dates, times) ?? ask(rows[0], dates[0]));
  if (!isNextDay) return asWritten;
  const [example, day] = [quote(rows[0].text), nameCalendarDate(nextDay(dates[0]))];
  const note = {
    en: `The times were read as local midnights written in UTC: ${example} is ${day.en}.`,
    pt: `Os horários foram lidos como meias-noites locais escritas em UTC: ${example} é ${day.pt}.`,
  };
  return { dates: dates.map(nextDay), notes: [note] };
}
