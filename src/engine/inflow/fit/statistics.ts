import { acrossYears, type RecordSeries } from './record';

export interface SeasonStatistics {
  mean: number;
  /** The standard deviation. */
  spread: number;
  /** With the season before; null where either doesn't vary. */
  correlation: number | null;
}

export function present<T>(values: (T | null)[]): T[] {
  return values.filter((value) => value !== null);
}

export function meanOf(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function covariance(xs: number[], ys: number[]): number {
  const [xMean, yMean] = [meanOf(xs), meanOf(ys)];
  return meanOf(xs.map((x, index) => (x - xMean) * (ys[index] - yMean)));
}

/** Exactly 0 for equal values, whose mean may be off by a rounding error. */
export function spreadOf(values: number[]): number {
  return values.every((value) => value === values[0]) ? 0 : Math.sqrt(covariance(values, values));
}

export function seasonalStatistics({ values }: RecordSeries, seasons: number): SeasonStatistics[] {
  const seasonBefore = [null, ...values.slice(0, -1)];
  return Array.from({ length: seasons }, (_, season) => {
    const [own, before] = [acrossYears(values, season, seasons), acrossYears(seasonBefore, season, seasons)];
    const xs = present(own.filter((_, year) => before[year] !== null));
    const ys = present(before.filter((_, year) => own[year] !== null));
    const spreads = spreadOf(xs) * spreadOf(ys);
    return {
      mean: meanOf(present(own)),
      spread: spreadOf(present(own)),
      correlation: spreads > 0 ? covariance(xs, ys) / spreads : null,
    };
  });
}
