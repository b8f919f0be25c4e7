import { textAt, type Grid, type Row } from '../grid';
import { isNumber } from './layout';

const isComment = (row: Row) => /^[#%]/.test(textAt(row, 0));
const holdsNumbers = (row: Row) => row.cells.some((_, column) => isNumber(textAt(row, column)));

/** The USGS gives each column's width and type under its heading, as `5s`, `20d` and `14n`. */
const givesFormats = ({ cells }: Row) => cells.every((cell) => /^\d+[sdn]$/.test(String(cell)));

/** R's `write.table` numbers the rows in a first column, and starts the headings over it all the same. */
function withRowNumberHeading(rows: Row[]): Row[] {
  const [header, ...body] = rows;
  const isNumbered = (row: Row, at: number) => textAt(row, 0) === String(at + 1);
  const lacksOne =
    body.length > 1 && body.every(isNumbered) && body[0].cells.length === header.cells.length + 1;
  return lacksOne && header.cells[0] !== '' ? [{ ...header, cells: ['', ...header.cells] }, ...body] : rows;
}

/** The grid without the comments that programs write above a table, which may be many and hold dates. */
export function withoutPreamble(grid: Grid): Grid {
  const rows = grid.rows.filter((row) => !givesFormats(row));
  const first = rows.findIndex((row) => !isComment(row));
  if (first < 0) return grid;
  // The last comment may be the headings.
  const start = first > 0 && holdsNumbers(rows[first]) ? first - 1 : first;
  return { ...grid, rows: withRowNumberHeading(rows.slice(start)) };
}
