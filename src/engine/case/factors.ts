import { tidy } from '../basics/numbers';
import {
  FACTOR_FIELDS,
  hasFactors,
  idsWithFactor,
  openingsOf,
  probabilitiesOf,
  type FactorField,
} from './openings';
import { entryOf, withEntry } from '../basics/records';
import type { Case, Inflows } from './schema';
import { cyclic } from './series';
import { mapFactors } from './inflow-tables';
import { copiesAmong, splitOpenings } from './split-openings';

/** What some hydros get in each of a season's openings, from an ordinary past. */
export function wetness(inflows: Inflows, season: number, hydros: string[]): number[] {
  const total = (flowOf: (hydro: string) => number) => hydros.reduce((sum, hydro) => sum + flowOf(hydro), 0);
  if (inflows.kind === 'scenarios')
    return inflows.seasons[season].map(({ inflow }) => total((hydro) => entryOf(inflow, hydro) ?? 0));
  const { mean, openings } = inflows.seasons[season];
  const scale = (hydro: string) => (inflows.noise === 'additive' ? 1 : (entryOf(mean, hydro) ?? 0));
  return openings.map(({ noise }) => total((hydro) => scale(hydro) * (entryOf(noise, hydro) ?? 0)));
}

/** Whether some openings are drier than others, so that wind or demand can follow the weather. */
export function isRainUncertain({ inflows, hydros = [] }: Case): boolean {
  const rivers = hydros.map(({ id }) => id);
  return inflows?.seasons.some((_, season) => new Set(wetness(inflows, season, rivers)).size > 1) ?? false;
}

const copiesIn = (inflows: Inflows, season: number, hydros: string[]) =>
  copiesAmong(openingsOf(inflows, season), wetness(inflows, season, hydros));

/** The part of the distribution that each opening covers, from 0, the driest, to 1. Its copies cover the same. */
function quantileRanges(
  inflows: Inflows,
  season: number,
  hydros: string[],
  copies: number,
): [number, number][] {
  const probabilities = probabilitiesOf(openingsOf(inflows, season));
  const flows = wetness(inflows, season, hydros);
  const ranges: [number, number][] = [];
  let drier = 0;
  for (const opening of [...flows.keys()].sort((a, b) => flows[a] - flows[b]))
    ranges[opening] = [drier, (drier += probabilities[opening])];
  return ranges.map((_, opening) => {
    const first = opening - (opening % copies);
    return [ranges[first][0], ranges[first + copies - 1][1]];
  });
}

/**
 * Gives new inflows the wind and demand factors of those that they replace. Each opening gets the mean of the
 * old ones that were as dry as it is, so the factors keep their means and their tie to the weather.
 * Openings that were split are split again. `byPosition` keeps the new openings as they are, and takes a season
 * with as many as before to hold the same ones.
 */
export function carryFactors(
  old: Inflows | undefined,
  fresh: Inflows,
  hydros: string[],
  byPosition = false,
): Inflows {
  if (!old || !hasFactors(old)) return fresh;
  const seasonBefore = (season: number) => cyclic([...old.seasons.keys()], season);
  const copiesOf = (season: number) => (byPosition ? 1 : copiesIn(old, seasonBefore(season), hydros));
  const inflows = splitOpenings(fresh, (_, season) => copiesOf(season));
  const weightsIn = (season: number) => {
    const [before, copies] = [seasonBefore(season), copiesOf(season)];
    const then = quantileRanges(old, before, hydros, copies);
    const now = quantileRanges(inflows, season, hydros, copies);
    const weights = (opening: number) => {
      if (byPosition && then.length === now.length) return then.map((_, other) => Number(other === opening));
      const [from, to] = now[opening];
      return then.map(([low, high], other) =>
        other % copies === opening % copies
          ? Math.max(0, Math.min(to, high) - Math.max(from, low)) / (to - from || 1)
          : 0,
      );
    };
    return { openings: openingsOf(old, before), weights };
  };
  return Object.values(FACTOR_FIELDS).reduce((carried, field) => {
    const ids = [...idsWithFactor(old, field)];
    if (ids.length === 0) return carried;
    const seasons = inflows.seasons.map((_, season) => weightsIn(season));
    return mapFactors(carried, field, (_, season, opening) => {
      const { openings, weights } = seasons[season];
      const shares = weights(opening);
      const meanOf = (id: string) =>
        openings.reduce((sum, one, other) => sum + shares[other] * ((entryOf(one[field], id) ?? 1) - 1), 1);
      return Object.fromEntries(ids.map((id) => [id, Math.max(0, tidy(meanOf(id)))]));
    });
  }, inflows);
}

/**
 * Makes one renewable's power or one bus's demand vary evenly about its mean, by up to `spread`: most when
 * `hydros` are driest and least when they are wettest. A negative `spread` turns that round.
 */
export function spreadFactors(
  inflows: Inflows,
  field: FactorField,
  id: string,
  { spread, hydros }: { spread: number; hydros: string[] },
): Inflows {
  const bySeason = inflows.seasons.map((_, season) => {
    // From 1 to -1 along the distribution, taken at the middle of each opening, so that their mean is 0.
    const ranges = quantileRanges(inflows, season, hydros, copiesIn(inflows, season, hydros));
    const dryness = ranges.map(([from, to]) => 1 - from - to);
    const furthest = Math.max(...dryness.map(Math.abs)) || 1;
    return dryness.map((value) => Number((1 + (spread * value) / furthest).toFixed(4)));
  });
  return mapFactors(inflows, field, (factors, season, opening) =>
    withEntry(factors, id, bySeason[season][opening]),
  );
}
