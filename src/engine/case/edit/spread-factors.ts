import { openingsOf, probabilitiesOf, type FactorField } from '../openings';
import { entryOf, withEntry } from '../records';
import type { Inflows } from '../schema';
import { mapFactors } from './inflow-tables';

/** What some hydros get in each of a season's openings, from an ordinary past. */
function wetness(inflows: Inflows, season: number, hydros: string[]): number[] {
  const total = (flowOf: (hydro: string) => number) => hydros.reduce((sum, hydro) => sum + flowOf(hydro), 0);
  if (inflows.kind === 'scenarios')
    return inflows.seasons[season].map(({ inflow }) => total((hydro) => entryOf(inflow, hydro) ?? 0));
  const { mean, openings } = inflows.seasons[season];
  const scale = (hydro: string) => (inflows.noise === 'additive' ? 1 : (entryOf(mean, hydro) ?? 0));
  return openings.map(({ noise }) => total((hydro) => scale(hydro) * (entryOf(noise, hydro) ?? 0)));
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
    const probabilities = probabilitiesOf(openingsOf(inflows, season));
    const flows = wetness(inflows, season, hydros);
    // From 1 to -1 along the distribution, taken at the middle of each opening, so that their mean is 0.
    const dryness: number[] = [];
    let drier = 0;
    for (const opening of [...flows.keys()].sort((a, b) => flows[a] - flows[b])) {
      dryness[opening] = 1 - 2 * drier - probabilities[opening];
      drier += probabilities[opening];
    }
    const furthest = Math.max(...dryness.map(Math.abs)) || 1;
    return dryness.map((value) => Number((1 + (spread * value) / furthest).toFixed(4)));
  });
  return mapFactors(inflows, field, (factors, season, opening) =>
    withEntry(factors, id, bySeason[season][opening]),
  );
}
