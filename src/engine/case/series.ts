import type { Horizon, Hydro, PlainSeries, RuledSeries, Series } from './schema';

/** The season of a stage, both counted from 0, before it wraps round a series' length. */
export function seasonOf(horizon: Horizon, stage: number): number {
  return (horizon.firstSeason ?? 1) - 1 + stage;
}

/** The entry of a repeating list. A negative season counts back from its end. */
export function cyclic<T>(entries: readonly T[], season: number): T {
  return entries[((season % entries.length) + entries.length) % entries.length];
}

const hasField = (value: unknown, field: string) =>
  typeof value === 'object' && value !== null && field in value;

export const isByStage = (series: unknown): series is { byStage: number[] } => hasField(series, 'byStage');
export const hasRules = (series: unknown): series is RuledSeries => hasField(series, 'base');

/** Whether a series depends on the stage, and not on the season alone. */
export const isDated = (series: unknown): series is RuledSeries | { byStage: number[] } =>
  isByStage(series) || hasRules(series);

/** Any series as a base with its rules, of which a plain one has none. */
export const asRuled = (series: Series): RuledSeries => (hasRules(series) ? series : { base: series });
export const baseOf = (series: Series): PlainSeries => asRuled(series).base;

/** The series with some parts replaced, in its shortest form. */
export function withParts(series: Series, parts: Partial<RuledSeries>): Series {
  const { base, growth, spells = [] } = { ...asRuled(series), ...parts };
  const rules = { ...(growth?.rate ? { growth } : {}), ...(spells.length > 0 && { spells }) };
  return Object.keys(rules).length > 0 ? { base, ...rules } : base;
}

/** The value in a stage, counted from 0. */
export function seriesAt(series: Series, horizon: Horizon, stage: number): number {
  if (typeof series === 'number') return series;
  if (Array.isArray(series)) return cyclic(series, seasonOf(horizon, stage));
  if (isByStage(series)) return series.byStage[Math.min(stage, series.byStage.length - 1)];
  const { base, growth, spells } = series;
  const spell = spells?.findLast(({ from, to = Infinity }) => from <= stage + 1 && stage + 1 <= to);
  if (spell) return spell.value;
  const value = seriesAt(base, horizon, stage);
  // Zero stays zero, though the growth may overflow.
  return growth && value > 0 ? value * (1 + growth.rate) ** Math.floor(stage / growth.every) : value;
}

export function stageValues(series: Series, horizon: Horizon): number[] {
  return Array.from({ length: horizon.stages }, (_, stage) => seriesAt(series, horizon, stage));
}

/** The numbers as they are written, and given the horizon, also those that growth makes of them. */
export function seriesEntries(series: Series, horizon?: Horizon): number[] {
  if (typeof series === 'number') return [series];
  if (Array.isArray(series)) return series;
  if (isByStage(series)) return series.byStage;
  const { base, growth, spells = [] } = series;
  const grown = growth && horizon ? stageValues(series, horizon) : [];
  return [...seriesEntries(base), ...spells.map(({ value }) => value), ...grown];
}

/** A series of the same form and growth, with other numbers. The index is that of `seriesEntries`. */
export function mapSeries(series: Series, map: (value: number, index: number) => number): Series {
  if (typeof series === 'number') return map(series, 0);
  if (Array.isArray(series)) return series.map(map);
  if (isByStage(series)) return { byStage: series.byStage.map(map) };
  const { length } = seriesEntries(series.base);
  const base = mapSeries(series.base, map) as PlainSeries;
  const spells = series.spells?.map((spell, at) => ({ ...spell, value: map(spell.value, length + at) }));
  return { ...series, base, ...(spells && { spells }) };
}

/** The mean of the base's entries; given the horizon, a dated series' mean over its stages. */
export function seriesMean(series: Series, horizon?: Horizon): number {
  const values = horizon && isDated(series) ? stageValues(series, horizon) : seriesEntries(baseOf(series));
  return values.reduce((sum, value) => sum + value) / values.length;
}

/** The largest number as written, before any growth. */
export const seriesMax = (series: Series) => Math.max(...seriesEntries(series));

/** Otherwise it is a run-of-river plant, whose level never changes. */
export function hasRoomToStore(hydro: Hydro): boolean {
  const [least, most] = storageRange(hydro);
  const grows = [hydro.minStorage ?? 0, hydro.maxStorage].some((limit) => asRuled(limit).growth?.rate);
  return most > least || (grows && most > 0);
}

/** From the lowest minimum storage to the highest maximum. Growth counts only if the horizon is given. */
export function storageRange({ minStorage = 0, maxStorage }: Hydro, horizon?: Horizon): [number, number] {
  return [Math.min(...seriesEntries(minStorage, horizon)), Math.max(...seriesEntries(maxStorage, horizon))];
}
