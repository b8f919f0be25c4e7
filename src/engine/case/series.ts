import type { Case, Series } from './schema';

/** The season of a stage, both counted from 0, before it wraps round a series' length. */
export function seasonOf(horizon: Case['horizon'], stage: number): number {
  return (horizon.firstSeason ?? 1) - 1 + stage;
}

/** The entry of a repeating list. A negative season counts back from its end. */
export function cyclic<T>(entries: readonly T[], season: number): T {
  return entries[((season % entries.length) + entries.length) % entries.length];
}

export function seriesAt(series: Series, season: number): number {
  return typeof series === 'number' ? series : cyclic(series, season);
}

export function seriesMean(series: Series): number {
  return typeof series === 'number' ? series : series.reduce((sum, value) => sum + value) / series.length;
}
