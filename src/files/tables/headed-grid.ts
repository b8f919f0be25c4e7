import { MOST_TITLE_ROWS, plainHeading, textAt, type Grid, type Row } from '../grid';

/** A table without the title, if any, above its headings. */
export interface HeadedGrid {
  grid: Grid;
  header: Row;
  rows: Row[];
}

const REMARKS = /^(notes?|remarks?|comments?|source|notas?|obs|observac(ao|oes)|comentarios?|fonte)$/;

/** A column for people to read. Any other unknown heading may be a misspelt field, and is refused. */
export const isRemarks = (heading: string) => REMARKS.test(plainHeading(heading));

/** Takes the row with the most known headings for the header; undefined when no row has any. */
export function findHeader(grid: Grid, isHeading: (text: string) => boolean): HeadedGrid | undefined {
  const scores = grid.rows
    .slice(0, MOST_TITLE_ROWS)
    .map((row) => row.cells.filter((_, column) => isHeading(textAt(row, column))).length);
  const best = Math.max(0, ...scores);
  const at = scores.indexOf(best);
  return best > 0 ? { grid, header: grid.rows[at], rows: grid.rows.slice(at + 1) } : undefined;
}

/** Gives the id that a cell means, forgiving the spaces that a table loses. Other text stays as it is. */
export function idFinder(ids: string[], { anyCase = true } = {}): (text: string) => string {
  const keyOf = (id: string) => (anyCase ? id.toLowerCase() : id).trim().normalize().replace(/\s/g, ' ');
  const exact = new Set(ids);
  const byKey = new Map(ids.map((id) => [keyOf(id), id]));
  return (text) => (exact.has(text) ? text : (byKey.get(keyOf(text)) ?? text));
}
