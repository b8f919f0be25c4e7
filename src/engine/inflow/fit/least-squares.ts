/** One year's value of a month, and the values that came before it, latest first. */
export interface Sample {
  value: number;
  lags: number[];
}

interface NormalEquations {
  matrix: number[][];
  target: number[];
}

/** A lag with less than this share of its variance to itself only repeats the others. */
const DEPENDENT = 1e-10;
const SETTLED = 1e-12;
const MOST_EXCHANGES = 10_000;

export function weightedSum(weights: number[], values: number[]): number {
  let sum = 0;
  for (let index = 0; index < weights.length; index++) sum += weights[index] * values[index];
  return sum;
}

function normalEquations(samples: Sample[], order: number): NormalEquations {
  const columns = Array.from({ length: order }, (_, lag) => samples.map(({ lags }) => lags[lag]));
  const values = samples.map(({ value }) => value);
  return {
    matrix: columns.map((column) => columns.map((other) => weightedSum(column, other))),
    target: columns.map((column) => weightedSum(column, values)),
  };
}

/** The weights of the first `order` lags that predict the values best. A redundant lag gets none. */
export function leastSquares(samples: Sample[], order: number): number[] {
  const { matrix, target } = normalEquations(samples, order);
  // Gauss-Jordan elimination, which a symmetric positive semi-definite matrix allows without pivoting.
  const rows = matrix.map((row, lag) => [...row, target[lag]]);
  const useful = rows.map((pivotRow, lag) => {
    if (pivotRow[lag] <= DEPENDENT * matrix[lag][lag]) return false;
    for (const row of rows.filter((other) => other !== pivotRow)) {
      const factor = row[lag] / pivotRow[lag];
      pivotRow.forEach((entry, column) => (row[column] -= factor * entry));
    }
    return true;
  });
  return rows.map((row, lag) => (useful[lag] ? row[order] / row[lag] : 0));
}

/** The best weights among those that are not negative and add up to `total` at most. */
export function boundedLeastSquares(samples: Sample[], order: number, total: number): number[] {
  // A lag that is always zero holds the unused weight, so that each step is an exchange between two lags.
  const padded = samples.map(({ value, lags }) => ({ value, lags: [...lags.slice(0, order), 0] }));
  const { matrix, target } = normalEquations(padded, order + 1);
  const weights = target.map((_, lag) => (lag === order ? total : 0));
  for (let exchange = 0; exchange < MOST_EXCHANGES; exchange++) {
    const slopes = matrix.map((row, lag) => weightedSum(row, weights) - target[lag]);
    const heldSlopes = slopes.map((slope, lag) => (weights[lag] > 0 ? slope : -Infinity));
    const giver = heldSlopes.indexOf(Math.max(...heldSlopes));
    const taker = slopes.indexOf(Math.min(...slopes));
    const curvature = matrix[giver][giver] - 2 * matrix[giver][taker] + matrix[taker][taker];
    const best = (slopes[giver] - slopes[taker]) / curvature;
    if (!(best > SETTLED)) break;
    const step = Math.min(best, weights[giver]);
    weights[giver] -= step;
    weights[taker] += step;
  }
  return weights.slice(0, order);
}
