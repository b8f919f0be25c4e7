import { addInflows, renameInflows } from '../../case/edit/inflow-tables';
import { itemsOf, setField, setItems, type Item, type ListName } from '../../case/edit/items';
import { CASE_LIMITS } from '../../case/limits';
import type { Case } from '../../case/schema';
import { findProblems, parseCase } from '../../case/validate';
import { inWords } from '../../case/wording';
import { InputError, refuse, type Language, type Problem } from '../../text/message';
import type { ReadOptions } from '../ambiguity';
import { toCsv } from '../csv';
import { atRow, parseGrid, type Grid, type Row } from '../grid';
import { checkSize } from '../limits';
import { readGrids } from '../spreadsheet';
import { COLUMNS, headingReader } from './columns';
import { findHeader, idFinder, type HeadedGrid } from './headed-grid';
import { inflowHeading, readInflowEntries } from './inflow-entries';
import { assembleInflows } from './read-inflows';
import { readItems } from './read-items';
import { inflowRows } from './write-inflows';
import { itemRows } from './write-items';

export const TABLE_NAMES = ['thermals', 'hydros', 'buses', 'lines', 'inflows'] as const;
export type TableName = (typeof TABLE_NAMES)[number];

export interface ImportOptions extends ReadOptions {
  /** Both update items by id and add the new ones; `replace` also drops those that the table leaves out. */
  mode: 'merge' | 'replace';
}

export function exportTable(theCase: Case, name: TableName, language: Language = 'en'): string {
  return toCsv(name === 'inflows' ? inflowRows(theCase) : itemRows(theCase, name), language);
}

/** A CSV file, or the first filled sheet of a workbook. */
export async function readTableFile(bytes: Uint8Array): Promise<Grid> {
  checkSize(bytes.length, 'table');
  return (await readGrids(bytes))[0];
}

function headed(name: TableName, source: string | Grid, hydros: string[]): HeadedGrid | undefined {
  if (typeof source === 'string') checkSize(source.length, 'table');
  const grid = typeof source === 'string' ? parseGrid(source) : source;
  const hydroId = idFinder(hydros);
  const meaningOf = name === 'inflows' ? inflowHeading : headingReader(name);
  return findHeader(grid, (text) => meaningOf(text) !== undefined || hydros.includes(hydroId(text)));
}

/** Whether pasted text is a table with headings, and not just a block of values. */
export function hasHeader(name: TableName, text: string): boolean {
  const table = headed(name, text, []);
  // One known word may be a value: a bus called "Bus", a fuel called "Fuel".
  const meaningOf = name === 'inflows' ? inflowHeading : headingReader(name);
  return (table?.header.cells.filter((cell) => meaningOf(String(cell))).length ?? 0) >= 2;
}

function mergeItems(before: Item[], read: Item[]): Item[] {
  const added = new Set(read);
  const byId = new Map(read.toReversed().map((item) => [item.id, item]));
  const updated = before.map((item) => byId.get(item.id) ?? item);
  for (const item of updated) added.delete(item);
  return [...updated, ...added];
}

/** A new hydro starts with no inflow, and a dropped one takes its inflows along. */
function matchInflows(draft: Case, before: Item[]): void {
  const ids = new Set(itemsOf(draft, 'hydros').map(({ id }) => id));
  const kept = ids.size > 0 ? draft.inflows : undefined;
  setField(draft, 'inflows', kept && renameInflows(kept, (id) => (ids.has(id) ? id : undefined)));
  for (const { id } of before) ids.delete(id);
  for (const id of ids) addInflows(draft, id);
}

function importItems(
  theCase: Case,
  list: ListName,
  table: HeadedGrid,
  { mode, decimal }: ImportOptions,
): Case {
  if (table.rows.length > CASE_LIMITS[list]) {
    refuse(
      inWords((n) => ({
        en: `The table has ${n(table.rows.length)} rows; the limit is ${n(CASE_LIMITS[list])}.`,
        pt: `A tabela tem ${n(table.rows.length)} linhas; o limite é ${n(CASE_LIMITS[list])}.`,
      })),
    );
  }
  const before = itemsOf(theCase, list);
  const read = readItems(theCase, list, table, decimal);
  const items = mode === 'merge' ? mergeItems(before, read) : read;
  const draft = { ...theCase };
  setItems(draft, list, items);
  if (list === 'hydros') matchInflows(draft, before);

  const problems = findProblems(draft);
  if (problems.length === 0) return draft;
  const inRow = (problem: Problem): Problem => {
    const [field, index, column] = problem.path;
    const row: Row | undefined = field === list ? table.rows[read.indexOf(items[Number(index)])] : undefined;
    return row ? { path: [], message: atRow(row.number, problem.message, column?.toString()) } : problem;
  };
  throw new InputError(problems.map(inRow));
}

/** The case with a table read into it, valid, or an `InputError`. The case given is left as it was. */
export function importTable(
  theCase: Case,
  name: TableName,
  source: string | Grid,
  options: ImportOptions,
): Case {
  const hydros = name === 'inflows' ? itemsOf(theCase, 'hydros').map(({ id }) => id) : [];
  const table = headed(name, source, hydros);
  if (!table) {
    const expected = (
      name === 'inflows' ? ['season', 'probability', ...hydros.slice(0, 5)] : Object.keys(COLUMNS[name])
    ).join(', ');
    refuse({
      en: `The table needs a row of headings, such as: ${expected}.`,
      pt: `A tabela precisa de uma linha de cabeçalhos, como: ${expected}.`,
    });
  }
  if (table.rows.length === 0) {
    refuse({
      en: 'The table has no rows below its headings.',
      pt: 'A tabela não tem linhas abaixo dos cabeçalhos.',
    });
  }
  if (name !== 'inflows') return importItems(theCase, name, table, options);
  return parseCase({
    ...theCase,
    inflows: assembleInflows(readInflowEntries(table, hydros, options.decimal), hydros),
  });
}
