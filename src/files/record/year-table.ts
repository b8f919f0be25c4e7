import { MONTH_NAMES, MONTHS } from '../../engine/fit';
import { refuse } from '../../engine/basics';
import type { ReadOptions } from '../ambiguity';
import { atRow, checkHeadings, MOST_TITLE_ROWS, plainHeading, textAt, type Grid, type Row } from '../grid';
import { monthNamed } from '../months';
import {
  checkUndated,
  describeSkipped,
  describeUnused,
  inflowReader,
  parseYear,
  YEAR_HEADING,
  SERIES_HEADING,
  seriesOfRows,
  type Sheet,
} from './layout';

/** The month that each column is headed by. Beside a year heading, 1 to 12 are months too. */
function monthsOf(row: Row): (number | undefined)[] {
  const headings = row.cells.map((_, column) => plainHeading(textAt(row, column)));
  const numbered = headings.some((heading) => YEAR_HEADING.test(heading));
  return headings.map(
    (heading) =>
      monthNamed(heading) ??
      (numbered && /^(0?[1-9]|1[0-2])$/.test(heading) ? Number(heading) - 1 : undefined),
  );
}

function monthColumns(header: Row): number[] {
  const months = monthsOf(header);
  return MONTH_NAMES.en.map((name, month) => {
    const column = months.indexOf(month);
    if (column >= 0 && column === months.lastIndexOf(month)) return column;
    const cause = {
      en: `there must be one column for ${name}`,
      pt: `deve haver uma única coluna para ${MONTH_NAMES.pt[month]}`,
    };
    return refuse(atRow(header.number, cause));
  });
}

/** A row for each year and a column for each month; undefined if the grid is something else. */
export function readYearTable(grid: Grid, { decimal }: ReadOptions): Sheet | undefined {
  const headerAt = grid.rows
    .slice(0, MOST_TITLE_ROWS)
    .findIndex((row) => new Set(monthsOf(row).filter((month) => month !== undefined)).size > MONTHS / 2);
  if (headerAt < 0) return undefined;
  const [header, ...body] = grid.rows.slice(headerAt);
  const columns = monthColumns(header);
  const others = [...header.cells.keys()].filter((column) => !columns.includes(column));
  const headed = (pattern: RegExp) =>
    others.find((column) => pattern.test(plainHeading(textAt(header, column))));
  const seriesColumn = headed(SERIES_HEADING);
  const yearColumn =
    headed(YEAR_HEADING) ??
    others.find((column) => column !== seriesColumn && body.some((row) => parseYear(textAt(row, column)))) ??
    refuse(atRow(header.number, { en: 'there is no column of years', pt: 'falta a coluna dos anos' }));

  const hasYear = (row: Row) => parseYear(textAt(row, yearColumn)) !== undefined;
  const [rows, skipped] = [body.filter(hasYear), body.filter((row) => !hasYear(row))];
  for (const row of skipped) checkUndated(row, header, [yearColumn], columns);
  const readInflow = inflowReader(grid, { header, rows, columns }, decimal);
  const names = seriesColumn === undefined ? [] : seriesOfRows(rows, header, seriesColumn);
  const observations = rows.flatMap((row, index) => {
    checkHeadings(row, header, [yearColumn]);
    const year = Number(parseYear(textAt(row, yearColumn)));
    return columns.map((column, month) => ({
      series: names[index] ?? '',
      date: { year, month: month + 1, day: 0 },
      value: readInflow(row, column),
      row: row.number,
    }));
  });
  const unused = others.filter(
    (column) => column !== yearColumn && column !== seriesColumn && textAt(header, column),
  );
  const notes = [...describeUnused(header, unused), ...describeSkipped(skipped)];
  return { layout: 'years', observations, notes };
}
