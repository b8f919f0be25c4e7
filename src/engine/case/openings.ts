import type { Inflows } from './schema';

export function openingsOf(inflows: Inflows, season: number): { probability?: number }[] {
  return inflows.kind === 'par' ? inflows.seasons[season].openings : inflows.seasons[season];
}

/** The number of openings in each season. */
export function openingCounts(inflows: Inflows): number[] {
  return inflows.seasons.map((_, season) => openingsOf(inflows, season).length);
}

/** What each opening without a probability gets: an equal share of what the others leave. */
export function unstatedProbability(openings: readonly { probability?: number }[]): number {
  const given = openings.flatMap(({ probability }) => probability ?? []);
  const left = 1 - given.reduce((sum, probability) => sum + probability, 0);
  return given.length < openings.length ? Math.max(0, left) / (openings.length - given.length) : 0;
}

/** Each opening's probability. Stated ones may be rounded, so all are scaled to add up to 1. */
export function probabilitiesOf(openings: readonly { probability?: number }[]): number[] {
  const unstated = unstatedProbability(openings);
  const shares = openings.map(({ probability = unstated }) => probability);
  const total = shares.reduce((sum, share) => sum + share);
  return Math.abs(total - 1) < 1e-12 ? shares : shares.map((share) => share / total);
}
