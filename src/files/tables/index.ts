import { CASE_LIMITS, itemsOf, parseCase, type Case } from '../../engine/case';
import { inWords, refuse, type Language } from '../../engine/basics';
import { checkCellErrors } from '../cell-errors';
import { toCsv } from '../csv';
import { parseGrid, textAt, type Grid } from '../grid';
import { checkSize } from '../limits';
import { readSheets } from '../spreadsheet';
import { headingReader, headingsOf, rowsOf } from './columns';
import { isFactorHeading } from './factor-columns';
import { finalValueRows, importFinalValue, TIER_HEADINGS, tierHeading } from './final-value';
import { findHeader, idFinder, isRemarks } from './headed-grid';
import { importItems, type ImportOptions } from './import-items';
import { inflowHeading, readInflowEntries } from './inflow-entries';
import { readInflows } from './read-inflows';

import { inflowRows } from './write-inflows';
import { itemRows } from './write-items';

export type { ImportOptions };

export const TABLE_NAMES = [
  'thermals',
  'renewables',
  'hydros',
  'buses',
  'blocks',
  'lines',
  'inflows',
  'finalValue',
] as const;
export type TableName = (typeof TABLE_NAMES)[number];

/** The tables that are on offer for a case: those that most cases lack, only where it has them. */
export function tablesOf(theCase: Case): TableName[] {
  return TABLE_NAMES.filter((name) => {
    if (name === 'inflows') return theCase.inflows !== undefined;
    if (name === 'finalValue') return Boolean(theCase.finalValue?.length);
    if (name === 'lines') return theCase.buses.length > 1;
    return (name !== 'renewables' && name !== 'blocks') || rowsOf(theCase, name).length > 0;
  });
}

const MOST_ROWS = { ...CASE_LIMITS, inflows: 150_000, finalValue: CASE_LIMITS.valueTiers };

/** Whether an import can leave some rows as they are. The others are replaced whole. */
export const hasIds = (name: TableName) => name !== 'inflows' && name !== 'finalValue';

export function exportTable(theCase: Case, name: TableName, language: Language = 'en'): string {
  if (name === 'finalValue') return toCsv(finalValueRows(theCase), language);
  return toCsv(name === 'inflows' ? inflowRows(theCase) : itemRows(theCase, name), language);
}

/** A CSV file, or the first filled and visible sheet of a workbook. */
export async function readTableFile(bytes: Uint8Array): Promise<Grid> {
  checkSize(bytes.length, 'table');
  return (await readSheets(bytes)).grids[0];
}

function gridOf(source: string | Grid): Grid {
  if (typeof source !== 'string') return source;
  checkSize(source.length, 'table');
  return parseGrid(source);
}

function headingTest(name: TableName, hydros: string[] = []): (text: string) => boolean {
  if (name === 'finalValue') return (text) => tierHeading(text) !== undefined;
  const [meaningOf, hydroId] = [name === 'inflows' ? inflowHeading : headingReader(name), idFinder(hydros)];
  return (text) =>
    meaningOf(text) !== undefined ||
    hydros.includes(hydroId(text)) ||
    (name === 'inflows' && isFactorHeading(text));
}

/** Whether pasted text is a table with headings, and not just a block of values. */
export function hasHeader(name: TableName, text: string): boolean {
  const isHeading = headingTest(name);
  const cells = findHeader(gridOf(text), isHeading)?.header.cells ?? [];
  // One known word may be a value: a bus called "Bus".
  return cells.filter((cell) => isHeading(String(cell))).length >= 2;
}

const hydrosOf = (theCase: Case, name: TableName) =>
  name === 'inflows' ? itemsOf(theCase, 'hydros').map(({ id }) => id) : [];

/** The headings of the columns that an import passes over as remarks. */
export function skippedColumns(theCase: Case, name: TableName, source: string | Grid): string[] {
  const isHeading = headingTest(name, hydrosOf(theCase, name));
  const header = findHeader(gridOf(source), isHeading)?.header;
  const headings = header?.cells.map((_, at) => textAt(header, at)) ?? [];
  return headings.filter((heading) => isRemarks(heading) && !isHeading(heading));
}

function checkRowCount(rows: number, limit: number): void {
  if (rows === 0)
    refuse({
      en: 'The table has no rows below its headings.',
      pt: 'A tabela não tem linhas abaixo dos cabeçalhos.',
    });
  if (rows <= limit) return;
  refuse(
    inWords((n) => ({
      en: `The table has ${n(rows)} rows; the limit is ${n(limit)}.`,
      pt: `A tabela tem ${n(rows)} linhas; o limite é ${n(limit)}.`,
    })),
  );
}

/** The case with a table read into it, valid, or an `InputError`. The case given is left as it was. */
export function importTable(
  theCase: Case,
  name: TableName,
  source: string | Grid,
  options: ImportOptions,
): Case {
  const hydros = hydrosOf(theCase, name);
  const table = findHeader(gridOf(source), headingTest(name, hydros));
  if (!table) {
    const others = { inflows: ['season', 'probability', ...hydros.slice(0, 5)], finalValue: TIER_HEADINGS };
    const expected = (hasIds(name) ? headingsOf(name) : others[name]).join(', ');
    refuse({
      en: `The table needs a row of headings, such as: ${expected}.`,
      pt: `A tabela precisa de uma linha de cabeçalhos, como: ${expected}.`,
    });
  }
  checkRowCount(table.rows.length, MOST_ROWS[name]);
  checkCellErrors(table.header);
  for (const row of table.rows) checkCellErrors(row, table.header);
  if (hasIds(name)) return importItems(theCase, name, table, options);
  if (name === 'finalValue') return importFinalValue(theCase, table, options.decimal);
  const entries = readInflowEntries(table, theCase, options.decimal);
  return parseCase({ ...theCase, inflows: readInflows(entries, theCase) });
}
