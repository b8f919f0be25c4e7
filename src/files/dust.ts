import type { CsvValue } from './csv';

/** Dust is below this share of its column's largest amount, so that a case in tiny units keeps its numbers. */
const DUST_SHARE = 1e-10;
/** It is also below the solver's tolerance, as one column may hold both a cost in billions and a price. */
const MOST_DUST = 1e-7;
/** Leaves 50 of 49.999999999992. */
const DIGITS = 12;

/** Columns, and measures in a column of values, that are no amounts from the solver. */
const EXACT = /^(iterations|probability|deficitProbability)$/;
const MEASURE = 'measure';
/** Columns that describe one figure share a scale, as a half-width or a percentile may be nothing but dust. */
const FIGURE = /^(value|halfWidth|mean|p\d+|baseline|now|neutral|averse|change|lowerBound|fullCost)$/;

/** A table of results, under its row of headings, without rounding errors such as 7.9e-12. */
export function withoutDust([headings, ...rows]: CsvValue[][]): CsvValue[][] {
  const groups = headings.map(String).map((name) => (FIGURE.test(name) ? 'value' : name));
  const measureAt = headings.indexOf(MEASURE);
  const isAmount = (cell: CsvValue, row: CsvValue[], column: number): cell is number =>
    Number.isFinite(cell) && !EXACT.test(groups[column]) && !EXACT.test(String(row[measureAt]));

  const scales = new Map<string, number>();
  for (const row of rows) {
    row.forEach((cell, column) => {
      if (!isAmount(cell, row, column)) return;
      scales.set(groups[column], Math.max(scales.get(groups[column]) ?? 0, Math.abs(cell)));
    });
  }
  const floors = groups.map((group) => Math.min(MOST_DUST, DUST_SHARE * (scales.get(group) ?? 0)));
  const swept = rows.map((row) =>
    row.map((cell, column) => {
      if (!isAmount(cell, row, column) || Number.isInteger(cell)) return cell;
      return Math.abs(cell) < floors[column] ? 0 : Number(cell.toPrecision(DIGITS));
    }),
  );
  return [headings, ...swept];
}
