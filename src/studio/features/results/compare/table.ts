import type { Rows } from '../../../../files/csv';
import type { Compared } from '../../../state/outcome';

export function comparisonRows(comparisons: { name: string; compared: Compared }[]): Rows {
  const rows = comparisons.flatMap(({ name, compared: { changes, riskAdjusted = {} } }) =>
    Object.entries({ expected: changes, riskAdjusted }).flatMap(([cost, all]) =>
      Object.entries(all).map(([measure, { mean, halfWidth, basis }]) => [
        name,
        cost,
        measure,
        mean,
        halfWidth,
        basis,
      ]),
    ),
  );
  return [['scenario', 'cost', 'measure', 'change', 'halfWidth', 'basis'], ...rows];
}
