import type { Comparison } from '../../../engine';
import type { Rows } from '../../../files/csv';

export function comparisonRows(comparison: Comparison): Rows {
  return [
    ['measure', 'baseline', 'now', 'change', 'halfWidth', 'basis', 'paths'],
    ...comparison.map((row) => [
      row.measure,
      row.before.mean,
      row.after.mean,
      row.change.mean,
      row.change.halfWidth,
      row.basis,
      row.paths,
    ]),
  ];
}
