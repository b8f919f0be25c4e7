import { quote, refuse, type Message } from '../../engine/basics';
import type { ReadOptions } from '../ambiguity';
import { checkCellErrors } from '../cell-errors';
import { atRow, checkHeadings, textAt, type Grid, type Row } from '../grid';
import { inflowReader } from './codes';
import { findRoles, findRowNumbers } from './column-roles';
import { findDateColumns, type DateColumns } from './date-columns';
import { settleDates, type DatedRow } from './dates';
import {
  checkUndated,
  dateTextOf,
  describeSkipped,
  describeUnused,
  seriesOfRows,
  type Sheet,
} from './layout';
import { settleMidnights } from './midnights';

const SHORT_YEARS: Message = {
  en: 'Two-digit years were read as 1930 to 2029.',
  pt: 'Anos de dois dígitos foram lidos como de 1930 a 2029.',
};

function separateDated({ body, columns, read }: DateColumns) {
  const dated: DatedRow[] = [];
  const undated: Row[] = [];
  for (const row of body) {
    const date = read(row);
    if (date) dated.push({ row, text: dateTextOf(row, columns), date });
    else undated.push(row);
  }
  return { dated, undated };
}

/** Without headings, only a lone column of inflows can be understood. */
function blankHeader({ body, columns }: DateColumns): Row {
  const wide = body.find(({ cells }) => cells.length > columns.length + 1);
  const cells = Array.from({ length: columns.length + 1 }, (_, at) =>
    columns.includes(at) ? 'date' : 'inflow',
  );
  if (!wide) return { number: 0, cells };
  const cause = {
    en: 'the columns need a row of headings above them, to name the series',
    pt: 'as colunas precisam de uma linha de cabeçalhos acima delas, com os nomes das séries',
  };
  return refuse(atRow(wide.number, cause));
}

function checkDistinct(header: Row, names: string[]): void {
  const twin = names.find((name, index) => names.indexOf(name) < index);
  if (twin === undefined) return;
  const cause = { en: `${quote(twin)} heads two columns`, pt: `${quote(twin)} aparece em duas colunas` };
  refuse(atRow(header.number, cause));
}

/** A row for each date, with a column per series or a column that names it; undefined without dates. */
export function readDatedRows(grid: Grid, options: ReadOptions): Sheet | undefined {
  const found = findDateColumns(grid);
  if (!found) return undefined;
  const header = found.header ?? blankHeader(found);
  const { dated, undated } = separateDated(found);
  const rows = dated.map(({ row }) => row);
  const unheaded = [...found.columns, ...findRowNumbers(rows, header, Math.min(...found.columns))];
  for (const row of rows) checkHeadings(row, header, unheaded);

  const { series, inflows: columns, unused } = findRoles(dated, header, found.columns, options.column);
  const headings = columns.map((column) => (found.header ? textAt(header, column) : ''));
  checkCellErrors(header, undefined, columns);
  checkDistinct(header, headings);
  for (const row of undated) checkUndated(row, header, found.columns, columns);

  const inYears = found.settleYears?.(dated, options) ?? { rows: dated, notes: [] };
  const { dates, notes: onTimes } = settleMidnights(
    dated,
    settleDates(inYears.rows, options.dateOrder),
    options,
  );
  const names = series === undefined ? undefined : seriesOfRows(rows, header, series);
  const readInflow = inflowReader(grid, { header, rows, columns }, options);
  const observations = rows.flatMap((row, index) =>
    columns.map((column, place) => ({
      series: names?.[index] ?? headings[place],
      date: dates[index],
      ...readInflow(row, column),
      row: row.number,
    })),
  );

  const source = quote(headings[0]);
  const notes = [
    ...(names
      ? [{ en: `Inflows were read from ${source}.`, pt: `As afluências foram lidas de ${source}.` }]
      : []),
    ...inYears.notes,
    ...onTimes,
    ...describeUnused(header, unused),
    ...describeSkipped(undated),
    ...(dated.some(({ date }) => date.shortYear) ? [SHORT_YEARS] : []),
  ];
  return { layout: names ? 'long' : 'wide', observations, notes };
}
