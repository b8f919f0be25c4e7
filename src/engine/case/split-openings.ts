import { isSame } from '../basics/is-same';
import { tidy } from '../basics/numbers';
import { FACTOR_FIELDS, type CaseOpening } from './openings';
import { entryOf } from '../basics/records';
import type { Inflows } from './schema';
import { mapSeasons } from './inflow-tables';

// What varies whatever the rain needs several openings with the same inflows. They stand side by side.

/** Gives each opening's probability to as many copies of it as `copiesFor` asks for a season of that size. */
export function splitOpenings(
  inflows: Inflows,
  copiesFor: (openings: number, season: number) => number,
): Inflows {
  return mapSeasons(inflows, (openings, season) => {
    const length = copiesFor(openings.length, season);
    return openings.flatMap((opening) => Array.from({ length }, () => weighted(opening, 1 / length)));
  });
}

/** Joins the copies again, in the seasons where nothing tells them apart any more. */
export function joinOpenings(inflows: Inflows): Inflows {
  return mapSeasons(inflows, <T extends CaseOpening>(openings: T[]) => {
    const keys = openings.map((opening) => JSON.stringify(opening));
    const groups = new Map<string, { opening: T; copies: number }>();
    keys.forEach((key, at) =>
      groups.set(key, { opening: openings[at], copies: (groups.get(key)?.copies ?? 0) + 1 }),
    );
    const isEven = [...groups.values()].every(({ copies }) => copies * groups.size === openings.length);
    return isEven ? [...groups.values()].map(({ opening, copies }) => weighted(opening, copies)) : openings;
  });
}

/** How many copies of each opening a season has in a row, given their inflows. It is 1 unless all have as many. */
export function copiesAmong(openings: CaseOpening[], inflows: unknown[]): number {
  const copies = inflows.findIndex((inflow) => !isSame(inflow, inflows[0]));
  if (copies < 0) return longestCycle(openings);
  const isEven = inflows.every((inflow, at) => isSame(inflow, inflows[at - (at % copies)]));
  return isEven && inflows.length % copies === 0 ? copies : 1;
}

/** Where all inflows are alike, only the factors tell the copies: they repeat from one set to the next. */
function longestCycle(openings: CaseOpening[]): number {
  const lengths = [...openings.keys()].filter((length) => openings.length % length === 0);
  const cycles = Object.values(FACTOR_FIELDS).flatMap((field) =>
    Object.keys(openings[0][field] ?? {}).map((id) => {
      const factors = openings.map((opening) => entryOf(opening[field], id));
      return lengths.find((length) => factors.every((factor, at) => factor === factors[at % length])) ?? 1;
    }),
  );
  return Math.max(1, ...cycles);
}

function weighted<T extends CaseOpening>(opening: T, factor: number): T {
  if (opening.probability === undefined || factor === 1) return opening;
  return { ...opening, probability: Math.min(1, tidy(opening.probability * factor)) };
}
