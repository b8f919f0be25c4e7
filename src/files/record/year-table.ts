import { refuse } from '../../engine/basics';
import { SEASONS_PER_YEAR, type Period } from '../../engine/case';
import { seasonName } from '../../engine/fit';
import type { ReadOptions } from '../ambiguity';
import { atRow, checkHeadings, MOST_TITLE_ROWS, plainHeading, textAt, type Grid, type Row } from '../grid';
import { datePartNamed, monthNamed } from '../months';
import { inflowReader } from './codes';
import { findRowNumbers } from './column-roles';
import { dateInYear } from './date-spellings';
import {
  checkUndated,
  describeSkipped,
  describeUnused,
  SERIES_HEADING,
  seriesOfRows,
  type Sheet,
} from './layout';
import { calendarYears, isWaterYearHeading, isYearHeading, parseYear } from './water-years';

/** A row of headings, with the season that each column is headed by, from 0. */
interface SeasonHeader {
  header: Row;
  period: Period;
  seasons: (number | undefined)[];
}

const kinds = (seasons: (number | undefined)[]) => new Set(seasons.filter((one) => one !== undefined)).size;

/** As `7`, `W07` and `Week 7` are. */
function numberedSeason(heading: string): number | undefined {
  const [, word, digits] = /^(\D*)(\d\d?)$/.exec(heading) ?? [];
  const isSeason =
    ['', 'w', 's', 'm'].includes(word) || ['week', 'month'].includes(String(word && datePartNamed(word)));
  return isSeason && Number(digits) >= 1 && Number(digits) <= 53 ? Number(digits) - 1 : undefined;
}

/** Beside a year heading, numbers are months, or weeks if there are too many. */
function readHeader(header: Row): SeasonHeader | undefined {
  const headings = header.cells.map((_, column) => plainHeading(textAt(header, column)));
  const named = headings.map(monthNamed);
  // Where a column holds the months or the weeks, numbered ones are something else.
  const isNumbered =
    headings.some(isYearHeading) &&
    !headings.some((heading) => ['month', 'week', 'day'].includes(String(datePartNamed(heading))));
  const numbered = isNumbered ? headings.map(numberedSeason) : [];
  if (kinds(numbered) > SEASONS_PER_YEAR.week / 2) return { header, period: 'week', seasons: numbered };
  const seasons = named.map(
    (month, at) => month ?? (Number(numbered[at]) < SEASONS_PER_YEAR.month ? numbered[at] : undefined),
  );
  return kinds(seasons) > SEASONS_PER_YEAR.month / 2 ? { header, period: 'month', seasons } : undefined;
}

/** The column of each season, and of a 53rd week if there is one. */
function seasonColumns({ header, period, seasons }: SeasonHeader): number[] {
  const count = SEASONS_PER_YEAR[period];
  return Array.from({ length: count + Number(seasons.includes(count)) }, (_, season) => {
    const column = seasons.indexOf(season);
    if (column >= 0 && column === seasons.lastIndexOf(season)) return column;
    const { en, pt } = seasonName(period, season);
    const cause = { en: `there must be one column for ${en}`, pt: `deve haver uma única coluna para ${pt}` };
    return refuse(atRow(header.number, cause));
  });
}

/** The first season, if the columns go round the year in order. In any other order they are a calendar year's. */
function firstSeasonOf(columns: number[]): number {
  const start = columns.indexOf(Math.min(...columns));
  const inTurn = [...columns.slice(start), ...columns.slice(0, start)];
  return inTurn.every((column, at) => at === 0 || column > inTurn[at - 1]) ? start : 0;
}

/** A row for each year and a column for each month or week; undefined if the grid is something else. */
export function readYearTable(grid: Grid, options: ReadOptions): Sheet | undefined {
  const found = grid.rows.slice(0, MOST_TITLE_ROWS).map(readHeader).find(Boolean);
  if (!found) return undefined;
  const { header, period } = found;
  const body = grid.rows.slice(grid.rows.indexOf(header) + 1);
  const columns = seasonColumns(found);
  const others = [...header.cells.keys()].filter((column) => !columns.includes(column));
  const headed = (test: (heading: string) => boolean) =>
    others.find((column) => test(textAt(header, column)));
  const seriesColumn = headed((heading) => SERIES_HEADING.test(plainHeading(heading)));
  const withYears = (least: number) =>
    others.find(
      (at) => at !== seriesColumn && body.some((row) => Number(parseYear(textAt(row, at))?.year) >= least),
    );
  const yearColumn =
    headed(isWaterYearHeading) ??
    headed(isYearHeading) ??
    withYears(1000) ??
    withYears(1) ??
    refuse(atRow(header.number, { en: 'there is no column of years', pt: 'falta a coluna dos anos' }));

  const labelled = body.flatMap((row) => {
    const text = textAt(row, yearColumn);
    const label = parseYear(text);
    if (!label) checkUndated(row, header, [yearColumn], columns);
    return label ? { row, label: { ...label, text, row: row.number } } : [];
  });
  const rows = labelled.map(({ row }) => row);
  if (rows.length === 0) return { layout: 'years', observations: [], notes: [] };
  const { yearOf, notes } = calendarYears(
    {
      heading: textAt(header, yearColumn),
      period,
      start: firstSeasonOf(columns),
      example: labelled[0].label,
    },
    options,
  );
  const readInflow = inflowReader(grid, { header, rows, columns }, options);
  const names = seriesColumn === undefined ? [] : seriesOfRows(rows, header, seriesColumn);
  const unheaded = [yearColumn, ...findRowNumbers(rows, header, Math.min(yearColumn, ...columns))];
  const observations = labelled.flatMap(({ row, label }, index) => {
    checkHeadings(row, header, unheaded);
    return columns.map((column, season) => ({
      series: names[index] ?? '',
      date: dateInYear(yearOf(label, season), period, season + 1),
      ...readInflow(row, column),
      row: row.number,
    }));
  });
  const unused = others.filter(
    (column) => column !== yearColumn && column !== seriesColumn && textAt(header, column),
  );
  const skipped = body.filter((row) => !parseYear(textAt(row, yearColumn)));
  return {
    layout: 'years',
    observations,
    notes: [...notes, ...describeUnused(header, unused), ...describeSkipped(skipped)],
  };
}
