import type { Inflows } from './schema';

/** The tables of an opening that multiply the items of a list, by their ids. */
export const FACTOR_FIELDS = { buses: 'demandFactor', renewables: 'renewableFactor' } as const;
export type FactorField = (typeof FACTOR_FIELDS)[keyof typeof FACTOR_FIELDS];

/** What the openings of every kind of inflow model have in common. */
export type CaseOpening = { probability?: number } & Partial<Record<FactorField, Record<string, number>>>;

export function openingsOf(inflows: Inflows, season: number): CaseOpening[] {
  return inflows.kind === 'par' ? inflows.seasons[season].openings : inflows.seasons[season];
}

/** The ids that have a factor in some opening. */
export function idsWithFactor(inflows: Inflows | undefined, field: FactorField): Set<string> {
  const openings = inflows?.seasons.flatMap((_, season) => openingsOf(inflows, season)) ?? [];
  return new Set(openings.flatMap((opening) => Object.keys(opening[field] ?? {})));
}

/** Whether the openings say anything of wind or demand. */
export function hasFactors(inflows: Inflows | undefined): boolean {
  return Object.values(FACTOR_FIELDS).some((field) => idsWithFactor(inflows, field).size > 0);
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
