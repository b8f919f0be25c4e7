import type * as z from 'zod';
import type { Problem } from '../basics/message';
import { FACTOR_FIELDS, openingsOf } from './openings';
import type { Path } from '../basics/path';
import { factorSchema, hydroEntrySchemas, type Case, type Inflows, type ParInflows } from './schema';
import { shapeProblems } from './shape-problems';
import { noSuchBus, noSuchHydro, noSuchRenewable } from './system-rules';
import { inWords, quote } from '../basics/wording';

const PROBABILITY_TOLERANCE = 1e-6;

function* probabilityProblems(openings: { probability?: number }[], path: Path): Generator<Problem> {
  const total = openings.reduce((sum, { probability = 0 }) => sum + probability, 0);
  const allGiven = openings.every(({ probability }) => probability !== undefined);
  // The margin lets three times 0.333333 pass, whichever way the sum is rounded.
  const excess = allGiven ? Math.abs(total - 1) : total - 1;
  if (excess <= PROBABILITY_TOLERANCE * 1.001) return;
  const message = inWords((n) => ({
    en: `the probabilities add up to ${n(total)}, and must add up to 1`,
    pt: `as probabilidades somam ${n(total)}, e devem somar 1`,
  }));
  yield { path, message };
}

/** Zod passes over one key of a table. */
function* uncheckedProblems(id: string, entry: unknown, schema: z.ZodType, path: Path): Generator<Problem> {
  if (id !== '__proto__') return;
  for (const problem of shapeProblems(schema, entry)) yield { ...problem, path: [...path, id] };
}

/** One entry for every hydro, and none for anything else. */
function* entryProblems(
  entries: Record<string, unknown>,
  hydros: Set<string>,
  path: Path,
  entrySchema: z.ZodType = hydroEntrySchemas.number,
): Generator<Problem> {
  for (const id of Object.keys(entries)) {
    if (!hydros.has(id)) yield { path, message: noSuchHydro(id, [...hydros]) };
    else yield* uncheckedProblems(id, entries[id], entrySchema, path);
  }
  for (const id of hydros) {
    if (Object.hasOwn(entries, id)) continue;
    const message = {
      en: `has no entry for hydro ${quote(id)}`,
      pt: `não tem valor para a hidrelétrica ${quote(id)}`,
    };
    yield { path, message };
  }
}

function* parProblems({ initial, seasons }: ParInflows, hydros: Set<string>): Generator<Problem> {
  yield* entryProblems(initial, hydros, ['inflows', 'initial'], hydroEntrySchemas.lags);
  for (const [season, { mean, phi, openings }] of seasons.entries()) {
    const path = ['inflows', 'seasons', season];
    yield* entryProblems(mean, hydros, [...path, 'mean']);
    yield* entryProblems(phi, hydros, [...path, 'phi'], hydroEntrySchemas.lags);
    yield* probabilityProblems(openings, [...path, 'openings']);
    for (const [index, { noise }] of openings.entries()) {
      yield* entryProblems(noise, hydros, [...path, 'openings', index, 'noise']);
    }
  }
  for (const id of hydros) {
    const order = Math.max(...seasons.map(({ phi }) => (Array.isArray(phi[id]) ? phi[id].length : 0)));
    if (!Array.isArray(initial[id]) || initial[id].length >= order) continue;
    const message = {
      en: `needs one past inflow for each lag of the model: ${order}, not ${initial[id].length}`,
      pt: `precisa de uma afluência passada para cada defasagem do modelo: ${order}, e não ${initial[id].length}`,
    };
    yield { path: ['inflows', 'initial', id], message };
  }
}

function* factorProblems(
  theCase: Case,
  inflows: Inflows,
  list: keyof typeof FACTOR_FIELDS,
): Generator<Problem> {
  const field = FACTOR_FIELDS[list];
  const ids = new Set(theCase[list]?.map(({ id }) => id));
  const noSuchItem = list === 'buses' ? noSuchBus : noSuchRenewable;
  for (const season of inflows.seasons.keys()) {
    for (const [index, opening] of openingsOf(inflows, season).entries()) {
      const path = [
        'inflows',
        'seasons',
        season,
        ...(inflows.kind === 'par' ? ['openings'] : []),
        index,
        field,
      ];
      for (const [id, factor] of Object.entries(opening[field] ?? {})) {
        if (!ids.has(id)) yield { path, message: noSuchItem(id, [...ids]) };
        else yield* uncheckedProblems(id, factor, factorSchema, path);
      }
    }
  }
}

/** How the inflow model must agree with the rest of the case, and with itself. */
export function* inflowProblems(theCase: Case): Generator<Problem> {
  const { inflows, hydros = [] } = theCase;
  const ids = new Set(hydros.map(({ id }) => id));
  if (inflows?.kind === 'par') yield* parProblems(inflows, ids);
  else if (inflows) {
    for (const [season, openings] of inflows.seasons.entries()) {
      const path = ['inflows', 'seasons', season];
      yield* probabilityProblems(openings, path);
      for (const [index, { inflow }] of openings.entries())
        yield* entryProblems(inflow, ids, [...path, index, 'inflow']);
    }
  } else if (ids.size > 0) {
    const message = {
      en: 'is missing, and a case with hydros needs it',
      pt: 'está faltando, e um caso com hidrelétricas precisa dele',
    };
    yield { path: ['inflows'], message };
  }
  if (!inflows) return;
  yield* factorProblems(theCase, inflows, 'buses');
  yield* factorProblems(theCase, inflows, 'renewables');
}
