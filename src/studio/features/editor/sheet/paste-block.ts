import { InputError, orRefusal, refuse } from '../../../../engine/basics';
import type { Case } from '../../../../engine/case';
import { numberReader } from '../../../../files/cell-numbers';
import { atRow, pastedCells } from '../../../../files/grid';
import { type DecimalMark, spellNumber } from '../../../../files/number';
import { isPercent } from '../../../../files/percent';
import { enterCell, isNumeric, parseCell, type Sheet } from './sheet';

export interface PasteTarget {
  /** The rows in view, from the focused one down. */
  rows: number[];
  column: number;
}

/** More than one cell of a spreadsheet. */
export function isBlock(text: string): boolean {
  return /[\t\n]/.test(text.replace(/[\r\n]+$/, ''));
}

/** The case with a block of cells written over the sheet, or an `InputError`. */
export function pasteBlock(
  start: Case,
  startSheet: Sheet,
  target: PasteTarget,
  text: string,
  decimal?: DecimalMark,
): Case {
  let block = pastedCells(text);
  // A year of months is as often a row as a column.
  if (startSheet.columns.length === 1 && block.length === 1) block = block[0].map((cell) => [cell]);
  const { theCase, sheet, rows } = makeRoom(start, startSheet, target.rows, block.length);
  const columns = sheet.columns.slice(target.column);
  checkFit(block, rows.length, columns.length);

  const lines = block.map((cells, index) => ({ number: index + 1, cells }));
  const readNumber = numberReader(
    { rows: lines },
    {
      header: { number: 0, cells: columns.map(({ title }) => title) },
      rows: lines,
      columns: columns.flatMap((column, index) => (isNumeric(column) ? index : [])),
      percents: columns.flatMap((column, index) => (column.fromShare ? index : [])),
    },
    decimal,
  );

  let pasted = theCase;
  for (const [index, line] of lines.entries()) {
    // An empty row is a gap in the block, and not a wish to empty every cell.
    if (line.cells.every((cell) => cell === '')) continue;
    for (const [offset, cell] of line.cells.slice(0, columns.length).entries()) {
      const column = columns[offset];
      const sign = isPercent(cell) ? '%' : '';
      const plain =
        isNumeric(column) && cell !== '' ? spellNumber(readNumber(line, offset), 'en') + sign : cell;
      const next = orRefusal(() =>
        enterCell(pasted, sheet, rows[index], column, parseCell(plain, column, 'en')),
      );
      if (next instanceof InputError) refuse(atRow(line.number, next.problems[0].message, column.title));
      pasted = next;
    }
  }
  return pasted;
}

function makeRoom(theCase: Case, sheet: Sheet, rows: number[], needed: number) {
  if (needed <= rows.length || !sheet.resized) return { theCase, sheet, rows };
  return {
    ...sheet.resized(theCase, rows[0] + needed),
    rows: Array.from({ length: needed }, (_, index) => rows[0] + index),
  };
}

function checkFit(block: string[][], rows: number, columns: number): void {
  const width = block.reduce((widest, cells) => Math.max(widest, cells.findLastIndex(Boolean) + 1), 0);
  if (block.length <= rows && width <= columns) return;
  refuse({
    en: `The block is ${block.length} × ${width} cells, and from this cell there is room for ${rows} × ${columns}. To add rows, paste the table with its headings.`,
    pt: `O bloco tem ${block.length} × ${width} células, e a partir desta célula cabem ${rows} × ${columns}. Para acrescentar linhas, cole a tabela com os cabeçalhos.`,
  });
}
