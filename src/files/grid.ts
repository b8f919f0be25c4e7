import Papa from 'papaparse';
import { inWords, quote, refuse, simplify, type Message } from '../engine/basics';
import { unguard } from './csv';
import type { Epoch } from './day-numbers';
import { checkCellCount, checkColumnCount } from './limits';

/** Trimmed text, or a number where a workbook says that it is one. */
export type Cell = string | number;

export interface Row {
  /** From 1, as a spreadsheet would number it. */
  number: number;
  cells: Cell[];
  /** The columns whose numbers a workbook shows in per cent: there, 0.35 is 35%. */
  percents?: number[];
}

/** The rows of a table that hold anything. */
export interface Grid {
  rows: Row[];
  /** Of delimited text. */
  delimiter?: string;
  /** Of a workbook with several sheets. */
  sheet?: string;
  /** Of a workbook. */
  epoch?: Epoch;
}

/** The tables in a file. */
export interface Sheets {
  grids: Grid[];
  /** The names of the sheets that were passed over. */
  hidden: string[];
}

/** How far down a file its headings may be. */
export const MOST_TITLE_ROWS = 30;

/** The comma comes last because it also turns up in numbers and titles. */
const DELIMITERS = ['\t', ';', '|', ','];
const SNIFFED_CHARACTERS = 50_000;
const DELIMITER_LINE = /^"?sep=(.)"?$/im;

function sniffDelimiter(text: string): string {
  const sample = text.slice(0, SNIFFED_CHARACTERS);
  const declared = DELIMITER_LINE.exec(sample)?.[1];
  if (declared && DELIMITERS.includes(declared)) return declared;
  const lines = sample.replace(/"[^"]*"/g, 'x').split('\n');
  const counts = DELIMITERS.map((delimiter) => lines.filter((line) => line.includes(delimiter)).length);
  return DELIMITERS[counts.findIndex((count) => count >= 0.6 * Math.max(...counts))];
}

function split(text: string, delimiter: string): string[][] {
  let separators = 0;
  for (const mark of [delimiter, '\n']) {
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) checkCellCount(++separators);
  }
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  if (errors.length > 0) {
    refuse(
      atRow((errors[0].row ?? 0) + 1, {
        en: 'a quoted cell does not end with a quote',
        pt: 'uma célula entre aspas não termina com aspas',
      }),
    );
  }
  return data;
}

const withPlainLineEnds = (text: string) => text.replace(/\r\r?\n?/g, '\n');
const tidy = (text: string) => unguard(text.replace(/[\u200B\uFEFF]/g, '').trim()).normalize();

export function filledRows(table: Cell[][]): Row[] {
  const rows: Row[] = [];
  for (const [index, raw] of table.entries()) {
    checkColumnCount(raw.length);
    const cells = raw.map((cell) => (typeof cell === 'string' ? tidy(cell) : cell));
    while (cells.at(-1) === '') cells.pop();
    if (cells.length > 0) rows.push({ number: index + 1, cells });
  }
  return rows;
}

/** Reads text delimited by commas, semicolons, tabs or bars. */
export function parseGrid(text: string): Grid {
  // A table copied from a chat comes between fences.
  const plain = withPlainLineEnds(text).replace(/^```\w*$/gm, '');
  const delimiter = sniffDelimiter(plain);
  return { rows: filledRows(split(plain, delimiter)), delimiter };
}

/** A block copied from a spreadsheet, with its empty cells in place. A comma here is part of a number. */
export function pastedCells(text: string): string[][] {
  const plain = withPlainLineEnds(text).replace(/(?<!\n)\n+$/, '');
  return split(plain, plain.includes('\t') ? '\t' : ';').map((cells) => cells.map(tidy));
}

export function textAt({ cells }: Row, column: number): string {
  return String(cells[column] ?? '');
}

/** A heading without its case, accents, punctuation or unit: `Cost (R$/MWh)` is `cost`. */
export function plainHeading(heading: string): string {
  return simplify(heading.slice(0, 300).replace(/\(.*\)|\[\D*\]/g, ''));
}

export function atRow(row: number, cause: Message, heading?: string): Message {
  const column = heading ? quote(heading) : undefined;
  return {
    en: `Row ${row}${column ? `, column ${column}` : ''}: ${cause.en}`,
    pt: `Linha ${row}${column ? `, coluna ${column}` : ''}: ${cause.pt}`,
  };
}

/** A cell under no heading usually means that an unquoted decimal comma has shifted the row. */
export function checkHeadings(row: Row, header: Row, mayLackOne: number[] = []): void {
  const stray = row.cells.findIndex(
    (cell, column) => cell !== '' && textAt(header, column) === '' && !mayLackOne.includes(column),
  );
  if (stray < 0) return;
  const cause = inWords((n) => ({
    en: `cell ${n(stray + 1)}, ${quote(textAt(row, stray))}, has no heading. If commas separate the cells, numbers with a decimal comma need quotes`,
    pt: `a célula ${n(stray + 1)}, ${quote(textAt(row, stray))}, não tem cabeçalho. Se vírgulas separam as células, números com vírgula decimal precisam de aspas`,
  }));
  refuse(atRow(row.number, cause));
}
