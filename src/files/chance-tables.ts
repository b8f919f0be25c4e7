import type { Chances, PathValues } from '../engine/analysis';
import type { Rows } from './csv';

/** A row for each policy, path and stage. Paths are numbered as in `paths.csv`. */
export function pathValueRows(byPolicy: Record<string, PathValues>): Rows {
  const rows = Object.entries(byPolicy).flatMap(([policy, { values, weights }]) =>
    [...weights].flatMap((weight, path) =>
      // Single precision holds no more digits.
      values.map((row, stage) => [policy, path + 1, weight, stage + 1, Number(row[path].toPrecision(7))]),
    ),
  );
  return [['policy', 'path', 'probability', 'stage', 'value'], ...rows];
}

export function chanceRows(byPolicy: Record<string, Chances>): Rows {
  const rows = Object.entries(byPolicy).flatMap(([policy, { byStage }]) =>
    byStage.map(({ probability, low, high }, stage) => [policy, stage + 1, probability, low, high]),
  );
  return [['policy', 'stage', 'probability', 'low', 'high'], ...rows];
}
