import type { Horizon, Hydro, Series } from './schema';

/** The season of a stage, both counted from 0, before it wraps round a series' length. */
export function seasonOf(horizon: Horizon, stage: number): number {
  return (horizon.firstSeason ?? 1) - 1 + stage;
}

/** The entry of a repeating list. A negative season counts back from its end. */
export function cyclic<T>(entries: readonly T[], season: number): T {
  return entries[((season % entries.length) + entries.length) % entries.length];
}

/** Whether a series goes by stage, and not by season. */
export function isDated(series: unknown): series is { byStage: number[] } {
  return typeof series === 'object' && series !== null && 'byStage' in series;
}

/** The value in a stage, counted from 0. */
export function seriesAt(series: Series, horizon: Horizon, stage: number): number {
  if (typeof series === 'number') return series;
  if (isDated(series)) return series.byStage[Math.min(stage, series.byStage.length - 1)];
  return cyclic(series, seasonOf(horizon, stage));
}

/** The numbers as they are written. */
export function seriesEntries(series: Series): number[] {
  return typeof series === 'number' ? [series] : isDated(series) ? series.byStage : series;
}

/** A series of the same form, with other numbers. */
export function mapSeries(series: Series, map: (value: number, index: number) => number): Series {
  if (typeof series === 'number') return map(series, 0);
  return isDated(series) ? { byStage: series.byStage.map(map) } : series.map(map);
}

/** The series, dated, with one value from the `first` stage to the `last`, both from 0 and both included. */
export function withSpell(
  series: Series,
  horizon: Horizon,
  first: number,
  last: number,
  value: number,
): Series {
  const byStage = Array.from({ length: horizon.stages }, (_, stage) =>
    stage >= first && stage <= last ? value : seriesAt(series, horizon, stage),
  );
  // The last entry holds from then on, so its repeats say nothing.
  return { byStage: byStage.slice(0, byStage.findLastIndex((entry) => entry !== byStage.at(-1)) + 2) };
}

/** The mean of the entries; given the horizon, a dated series' mean over its stages. */
export function seriesMean(series: Series, horizon?: Horizon): number {
  const values =
    horizon && isDated(series)
      ? Array.from({ length: horizon.stages }, (_, stage) => seriesAt(series, horizon, stage))
      : seriesEntries(series);
  return values.reduce((sum, value) => sum + value) / values.length;
}

export const seriesMin = (series: Series) => Math.min(...seriesEntries(series));
export const seriesMax = (series: Series) => Math.max(...seriesEntries(series));

/** Otherwise it is a run-of-river plant, whose level never changes. */
export function hasRoomToStore(hydro: Hydro): boolean {
  const [least, most] = storageRange(hydro);
  return most > least;
}

/** From the lowest minimum storage to the highest maximum. */
export function storageRange({ minStorage = 0, maxStorage }: Hydro): [number, number] {
  return [seriesMin(minStorage), seriesMax(maxStorage)];
}
