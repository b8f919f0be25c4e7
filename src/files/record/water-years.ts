import { quote, refuse, type Message } from '../../engine/basics';
import type { Period } from '../../engine/case';
import { seasonName } from '../../engine/fit';
import { AmbiguousInput, YEAR_ENDS, type ReadOptions } from '../ambiguity';
import { atRow, plainHeading } from '../grid';
import { datePartNamed } from '../months';

// Years that start in another month than January, and so span two of the calendar's.

export interface YearLabel {
  year: number;
  /** It names both of its calendar years, as 2001/02 does. `year` is the first. */
  isSplit: boolean;
}

const WATER_YEAR = /^(wy|watery(ea)?r)(nu)?$/;
const HYDROLOGICAL_YEAR = /^(hydro\w*(year|jahr|ar)|(an|ano|anno|annee)(h?[iy]dro\w+)|abflussjahr)$/;
const OCTOBER = 9;

export function isWaterYearHeading(heading: string): boolean {
  const plain = plainHeading(heading);
  return WATER_YEAR.test(plain) || HYDROLOGICAL_YEAR.test(plain);
}

/** Of years of any kind. A table's corner may name its columns too, as "Year/Month" does. */
export function isYearHeading(heading: string): boolean {
  const plain = plainHeading(heading);
  return (
    datePartNamed(plain) === 'year' ||
    /^(years?|anos?|yr)(month|mes|week|semana)?$/.test(plain) ||
    isWaterYearHeading(heading)
  );
}

/** As in `2002`, `WY2002`, `2001/02` or `2001-2002`. */
export function parseYear(text: string): YearLabel | undefined {
  const [, first, second] = /^(?:WY ?)?(\d{1,4})(?:[.,]0| ?[-–/] ?(\d\d|\d{4}))?$/i.exec(text) ?? [];
  const year = Number(first);
  if (!(year >= 1)) return undefined;
  if (second === undefined) return { year, isSplit: false };
  return year >= 1000 && String(year + 1).endsWith(second) ? { year, isSplit: true } : undefined;
}

/** How a table's years are laid out. */
export interface TableYears {
  heading: string;
  period: Period;
  /** The season, from 0, with which each year begins. */
  start: number;
  /** The first label, for messages. */
  example: YearLabel & { text: string; row: number };
}

function ask({ period, start, example }: TableYears): never {
  const season = seasonName(period, start);
  const cause = {
    en: `the year ${quote(example.text)} starts in ${season.en}. Is it named by the calendar year of its start, or of its end?`,
    pt: `o ano ${quote(example.text)} começa em ${season.pt}. Ele leva o nome do ano civil em que começa, ou do ano em que termina?`,
  };
  const choices = YEAR_ENDS.map((value) => {
    const year = example.year - Number(value === 'end');
    return {
      value,
      label: { en: `It starts in ${season.en} of ${year}`, pt: `Começa em ${season.pt} de ${year}` },
    };
  });
  throw new AmbiguousInput(atRow(example.row, cause), { option: 'yearNamedBy', choices });
}

export function refuseUnknownStart({ text, row }: TableYears['example']): never {
  refuse(
    atRow(row, {
      en: `the year ${quote(text)} spans two calendar years, but nothing shows when it starts. Put its parts in the order in which they came, or give calendar years`,
      pt: `o ano ${quote(text)} abrange dois anos civis, mas nada mostra quando ele começa. Ponha suas partes na ordem em que ocorreram, ou use anos civis`,
    }),
  );
}

/** Finds the calendar year of a labelled year's season. */
export function calendarYears(table: TableYears, { yearNamedBy }: ReadOptions) {
  const { heading, period, start, example } = table;
  if (start === 0) {
    if (example.isSplit) refuseUnknownStart(example);
    return { yearOf: ({ year }: YearLabel) => year, notes: [] };
  }
  const isCustomary =
    period === 'month' &&
    start === OCTOBER &&
    (WATER_YEAR.test(plainHeading(heading)) || /^WY/i.test(example.text));
  const namedBy = example.isSplit ? 'start' : (yearNamedBy ?? (isCustomary ? 'end' : ask(table)));
  const yearOf = ({ year, isSplit }: YearLabel, season: number) =>
    year - Number(namedBy === 'end' && !isSplit) + Number(season < start);
  const [season, year, name] = [seasonName(period, start), yearOf(example, start), quote(example.text)];
  if (example.isSplit) return { yearOf, notes: [] };
  const note: Message = {
    en: `Each water year was taken to be named by the year in which it ${namedBy}s: ${name} starts in ${season.en} of ${year}.`,
    pt: `Cada ano hidrológico leva o nome do ano em que ${namedBy === 'end' ? 'termina' : 'começa'}: ${name} começa em ${season.pt} de ${year}.`,
  };
  return { yearOf, notes: [note] };
}
