import { CASE_LIMITS } from '../../engine/case';
import { inWords, quote, refuse, type Message } from '../../engine/basics';
import { listSome, meanOf, MONTHS, nameMonth, type InflowRecord } from '../../engine/fit';
import { atRow } from '../grid';
import { checkCellCount } from '../limits';
import { daysInMonth } from './date-spellings';
import type { Observation } from './layout';

/** By month, counted from January of year 0, and then by day. */
type Calendar = Map<number, Map<number, number>>;

const SHORTEST_MONTH = 28;

function usualRowCount(calendar: Calendar): number {
  const counts = [...calendar.values()].map(({ size }) => size).sort((a, b) => a - b);
  return counts[Math.floor(counts.length / 2)];
}

function noteMonths(months: Set<number>, write: (list: Message) => Message): Message[] {
  const named = [...months].sort((a, b) => a - b).map((month) => nameMonth(0, month));
  return named.length > 0 ? [write(listSome(named))] : [];
}

/** Gathers the observations of any number of files into one monthly record. */
export class MonthlyCollector {
  private readonly calendars = new Map<string, Calendar>();
  /** The series as the files first name them, whether or not with a value. */
  private readonly order = new Set<string>();

  /** Files may overlap, as long as they agree. */
  add({ series, date, value, row }: Observation): void {
    this.order.add(series);
    if (value === null) return;
    const calendar: Calendar = this.calendars.get(series) ?? new Map();
    const month = date.year * MONTHS + date.month - 1;
    const days = calendar.get(month) ?? new Map<number, number>();
    const earlier = days.get(date.day) ?? days.get(0) ?? (date.day === 0 ? [...days.values()][0] : undefined);
    if (earlier === undefined) days.set(date.day, value);
    else if (earlier !== value) {
      const when = nameMonth(0, month);
      const cause = inWords((n) => ({
        en: `${quote(series)} has two values for ${date.day ? `${date.day} ` : ''}${when.en}: ${n(earlier)} and ${n(value)}`,
        pt: `${quote(series)} tem dois valores para ${date.day ? `${date.day} de ` : ''}${when.pt}: ${n(earlier)} e ${n(value)}`,
      }));
      refuse(atRow(row, cause));
    }
    if (this.calendars.set(series, calendar.set(month, days)).size <= CASE_LIMITS.hydros) return;
    refuse(
      inWords((n) => ({
        en: `The limit for a record is ${n(CASE_LIMITS.hydros)} series.`,
        pt: `O limite para um histórico é de ${n(CASE_LIMITS.hydros)} séries.`,
      })),
    );
  }

  /** Averages each month's rows. A month with under half of its series' usual rows counts as missing. */
  finish(): { record: InflowRecord; notes: Message[] } {
    let [firstYear, lastYear] = [Infinity, -Infinity];
    for (const calendar of this.calendars.values()) {
      for (const year of [...calendar.keys()].map((month) => Math.floor(month / MONTHS))) {
        [firstYear, lastYear] = [Math.min(firstYear, year), Math.max(lastYear, year)];
      }
    }
    const length = (lastYear - firstYear + 1) * MONTHS;
    checkCellCount(length * this.calendars.size);

    const [averaged, partial, dropped] = [new Set<number>(), new Set<number>(), new Set<number>()];
    const series = [...this.order].flatMap((name) => {
      const calendar = this.calendars.get(name);
      if (!calendar) return [];
      const usual = usualRowCount(calendar);
      const values = Array<number | null>(length).fill(null);
      for (const [month, days] of calendar) {
        const whole = days.has(0);
        if (!whole && days.size < usual / 2) {
          dropped.add(month);
          continue;
        }
        const dayCount = daysInMonth({ year: Math.floor(month / MONTHS), month: (month % MONTHS) + 1 });
        if (!whole && usual >= SHORTEST_MONTH && days.size < dayCount) partial.add(month);
        if (days.size > 1) averaged.add(month);
        values[month - firstYear * MONTHS] = meanOf([...days.values()]);
      }
      return { name, values };
    });

    const notes = [
      ...noteMonths(averaged, () => ({
        en: 'Daily rows were averaged by month.',
        pt: 'As linhas diárias foram convertidas em médias mensais.',
      })),
      ...noteMonths(partial, ({ en, pt }) => ({
        en: `Some days are missing in ${en}; the days that are there were averaged.`,
        pt: `Faltam alguns dias em ${pt}; a média usa os dias disponíveis.`,
      })),
      ...noteMonths(dropped, ({ en, pt }) => ({
        en: `Most days are missing in ${en}, so the whole month counts as missing.`,
        pt: `Falta a maioria dos dias em ${pt}, e o mês inteiro conta como ausente.`,
      })),
    ];
    return { record: { firstYear, series }, notes };
  }
}
