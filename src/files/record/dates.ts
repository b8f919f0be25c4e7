import { seasonName } from '../../engine/fit';
import { quote, refuse } from '../../engine/basics';
import { AmbiguousInput, DATE_ORDERS, type DateOrder } from '../ambiguity';
import { atRow, type Row } from '../grid';
import { exists, type CalendarDate, type SpeltDate } from './date-spellings';

export interface DatedRow {
  row: Row;
  /** As the file has it. */
  text: string;
  date: SpeltDate;
}

function inOrder(date: SpeltDate, order: DateOrder): CalendarDate {
  return date.eitherOrder && order === 'mdy' ? { ...date, month: date.day, day: date.month } : date;
}

function askForOrder({ row, text, date }: DatedRow): never {
  const cause = {
    en: `${quote(text)} could be day first or month first, and the other dates don’t settle it. Which is it?`,
    pt: `${quote(text)} pode começar pelo dia ou pelo mês, e as outras datas não tiram a dúvida. Qual é o caso?`,
  };
  const choices = DATE_ORDERS.map((value) => {
    const { month, day } = inOrder(date, value);
    const { en, pt } = seasonName('month', month - 1);
    return { value, label: { en: `${day} ${en}`, pt: `${day} de ${pt}` } };
  });
  throw new AmbiguousInput(atRow(row.number, cause), { option: 'dateOrder', choices });
}

function inferOrder(rows: DatedRow[], stated?: DateOrder): DateOrder {
  const open = rows.filter(({ date }) => date.eitherOrder);
  const telling = open.find(({ date }) => date.day > 12 || date.month > 12);
  if (telling) return telling.date.day > 12 ? 'dmy' : 'mdy';
  const doubtful = open.find(({ date }) => date.day !== date.month && exists(date) && date.day > 0);
  if (stated || !doubtful) return stated ?? 'dmy';
  // A monthly record keeps to one day and goes through the months. The other reading has one month a year.
  const kinds = (part: 'day' | 'month') => new Set(open.map(({ date }) => date[part])).size;
  if (kinds('day') === 1 && kinds('month') === 12) return 'dmy';
  if (kinds('month') === 1 && kinds('day') === 12) return 'mdy';
  return askForOrder(doubtful);
}

/** The date of each row, once the whole column has shown whether the day or the month comes first. */
export function settleDates(rows: DatedRow[], stated?: DateOrder): CalendarDate[] {
  const order = inferOrder(rows, stated);
  return rows.map(({ row, text, date }) => {
    const settled = inOrder(date, order);
    if (exists(settled)) return settled;
    return refuse(
      atRow(row.number, {
        en: `there is no such date as ${quote(text)}`,
        pt: `a data ${quote(text)} não existe`,
      }),
    );
  });
}
