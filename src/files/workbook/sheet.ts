import type { Cell } from '../grid';
import { checkCellCount } from '../limits';
import { readCell, type CellContext, type StoredCell } from './cells';
import { richText, scanXml } from './xml';

/** From 0. */
type Place = { row: number; column: number };
/** With holes for the empty rows and cells. */
type SparseTable = (Cell[] | undefined)[];

function placeOf(address: string): Place {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?([1-9]\d*)$/i.exec(address) ?? [];
  if (!letters) throw new RangeError('Not the address of a cell');
  const column = [...letters].reduce((number, letter) => 26 * number + parseInt(letter, 36) - 9, 0);
  return { row: Number(digits) - 1, column: column - 1 };
}

/**
 * Gives each cell of a merged range the value that shows across it. Rows and columns with nothing of their own
 * stay empty, as the range only makes a cell larger there; and a title stays one cell.
 */
function spreadMerged(table: SparseTable, filledColumns: boolean[], ranges: Place[][]): void {
  let covered = 0;
  for (const [first, last = first] of ranges) {
    const firstRow = table[first.row] ?? [];
    const value = firstRow[first.column] ?? '';
    const isWideText = typeof value === 'string' && last.column > first.column;
    checkCellCount((covered += isWideText ? firstRow.length : 0));
    if (isWideText && Object.keys(firstRow).length === 1) continue;
    const lastColumn = Math.min(last.column, filledColumns.length - 1);
    for (let row = first.row; row <= Math.min(last.row, table.length - 1); row++) {
      checkCellCount((covered += Math.max(1, lastColumn - first.column)));
      const cells = table[row];
      for (let column = first.column; cells && column <= lastColumn; column++) {
        if (filledColumns[column]) cells[column] = value;
      }
    }
  }
}

/** A sheet's cells, and its `extent`: the cells up to the farthest filled one, which count towards the limit. */
export function readSheet(xml: string, context: CellContext, earlierCells: number) {
  const table: SparseTable = [];
  const filledColumns: boolean[] = [];
  const merged: Place[][] = [];
  /** By row, the columns. */
  const percents = new Map<number, number[]>();
  const inline = richText();
  // A row or a cell without an address follows the one before.
  let place: Place = { row: -1, column: -1 };
  let stored: StoredCell = { type: 'n', style: 0 };

  function keep(cell: Cell): void {
    if (cell === '') return;
    const { row, column } = place;
    filledColumns[column] = true;
    checkCellCount(earlierCells + Math.max(table.length, row + 1) * filledColumns.length);
    (table[row] ??= [])[column] = cell;
    if (typeof cell !== 'number' || context.styles[stored.style] !== 'percent') return;
    if (!percents.has(row)) percents.set(row, []);
    percents.get(row)?.push(column);
  }

  scanXml(xml, {
    open: {
      ...inline.open,
      row: ({ r }) => (place = { row: r ? placeOf(`A${r}`).row : place.row + 1, column: -1 }),
      c({ r, t = 'n', s = 0 }) {
        place = r ? placeOf(r) : { row: place.row, column: place.column + 1 };
        stored = { type: t, style: Number(s) };
      },
      f: () => (stored.hasFormula = true),
      mergeCell: ({ ref = '' }) => merged.push(ref.split(':').map(placeOf)),
    },
    close: {
      ...inline.close,
      v: (text) => (stored.value = text),
      is: () => (stored.value = inline.take()),
      c: () => keep(readCell(stored, context)),
    },
  });
  spreadMerged(table, filledColumns, merged);
  return {
    cells: Array.from(table, (cells = []) => Array.from(cells, (cell: Cell | undefined) => cell ?? '')),
    percents,
    extent: table.length * filledColumns.length,
  };
}
