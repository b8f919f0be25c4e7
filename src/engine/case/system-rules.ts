import type { Message, Problem } from '../message';
import { LISTS } from './edit/items';
import type { Case, Hydro, Thermal } from './schema';
import { seasonOf, seriesAt } from './series';
import { inWords, joinMessages, quote, suggest } from './wording';

export function noSuchHydro(id: string, ids: string[]): Message {
  const missing = { en: `there is no hydro ${quote(id)}`, pt: `não existe a hidrelétrica ${quote(id)}` };
  return joinMessages([missing, suggest(id, ids)]);
}

function* duplicateIds(theCase: Case): Generator<Problem> {
  for (const list of LISTS) {
    const seen = new Set<string>();
    for (const [index, { id }] of (theCase[list] ?? []).entries()) {
      const path = [list, index, 'id'];
      if (id.trim() === '')
        yield { path, message: { en: 'must not be blank', pt: 'não pode ficar em branco' } };
      if (seen.has(id)) {
        yield {
          path,
          message: { en: `${quote(id)} is used twice`, pt: `${quote(id)} foi usado duas vezes` },
        };
      }
      seen.add(id);
    }
  }
}

function* busReferences({ buses, lines = [], hydros = [], thermals }: Case): Generator<Problem> {
  const ids = new Set(buses.map(({ id }) => id));
  const noSuchBus = (id: string, ...path: Problem['path']): Problem => {
    const missing = { en: `there is no bus ${quote(id)}`, pt: `não existe a barra ${quote(id)}` };
    return { path, message: joinMessages([missing, suggest(id, [...ids])]) };
  };
  for (const [index, { from, to }] of lines.entries()) {
    if (!ids.has(from)) yield noSuchBus(from, 'lines', index, 'from');
    if (!ids.has(to)) yield noSuchBus(to, 'lines', index, 'to');
    else if (from === to) {
      const message = {
        en: 'a line must join two different buses',
        pt: 'uma linha deve ligar duas barras diferentes',
      };
      yield { path: ['lines', index, 'to'], message };
    }
  }
  for (const [index, { bus }] of hydros.entries())
    if (!ids.has(bus)) yield noSuchBus(bus, 'hydros', index, 'bus');
  for (const [index, { bus }] of thermals.entries())
    if (!ids.has(bus)) yield noSuchBus(bus, 'thermals', index, 'bus');
}

function* cascades(hydros: Hydro[]): Generator<Problem> {
  const downstreamOf = new Map(hydros.map(({ id, downstream }) => [id, downstream]));
  const followed = new Set<string>();
  for (const [index, { id, downstream }] of hydros.entries()) {
    if (downstream !== undefined && !downstreamOf.has(downstream)) {
      yield {
        path: ['hydros', index, 'downstream'],
        message: noSuchHydro(downstream, [...downstreamOf.keys()]),
      };
    }
    const river: string[] = [];
    let next: string | undefined = id;
    for (; next !== undefined && !followed.has(next); next = downstreamOf.get(next)) {
      followed.add(next);
      river.push(next);
    }
    if (next === undefined || !river.includes(next)) continue;
    const loop = [...river.slice(river.indexOf(next)), next].map(quote).join(' → ');
    yield {
      path: ['hydros', hydros.findIndex((hydro) => hydro.id === river.at(-1)), 'downstream'],
      message: { en: `the cascade runs in a circle: ${loop}`, pt: `a cascata forma um ciclo: ${loop}` },
    };
  }
}

function isAbove(value: number, limit: number, what: Message): Message {
  return inWords((n) => ({
    en: `${n(value)} is above ${what.en}, ${n(limit)}`,
    pt: `${n(value)} está acima ${what.pt}, ${n(limit)}`,
  }));
}

function storageProblem({ minStorage = 0, maxStorage, initialStorage }: Hydro): Problem | undefined {
  const maximum = { en: 'the maximum storage', pt: 'do armazenamento máximo' };
  if (minStorage > maxStorage)
    return { path: ['minStorage'], message: isAbove(minStorage, maxStorage, maximum) };
  const path = ['initialStorage'];
  if (initialStorage > maxStorage) return { path, message: isAbove(initialStorage, maxStorage, maximum) };
  if (initialStorage >= minStorage) return undefined;
  const message = inWords((n) => ({
    en: `${n(initialStorage)} is below the minimum storage, ${n(minStorage)}`,
    pt: `${n(initialStorage)} está abaixo do armazenamento mínimo, ${n(minStorage)}`,
  }));
  return { path, message };
}

function outputProblem({ min = 0, max }: Thermal, horizon: Case['horizon']): Message | undefined {
  const lengths = [min, max].map((series) => (typeof series === 'number' ? 1 : series.length));
  const longest = Math.max(...lengths);
  // Lists of unrelated lengths pair up anew on each round, so the horizon's own seasons are checked too.
  const pairings =
    longest % Math.min(...lengths) === 0 ? 0 : Math.min(horizon.stages, lengths[0] * lengths[1]);
  const seasons = Array.from({ length: longest }, (_, season) => season);
  for (let stage = 0; stage < pairings; stage++) seasons.push(seasonOf(horizon, stage));
  const season = seasons.find((candidate) => seriesAt(min, candidate) > seriesAt(max, candidate));
  if (season === undefined) return undefined;
  return joinMessages([
    isAbove(seriesAt(min, season), seriesAt(max, season), {
      en: 'the maximum output',
      pt: 'da geração máxima',
    }),
    longest > 1 ? { en: `, in season ${season + 1}`, pt: `, no período ${season + 1}` } : undefined,
  ]);
}

/** What the schema can't say of the power system: how its fields must agree with each other. */
export function* systemProblems(theCase: Case): Generator<Problem> {
  const { horizon, hydros = [], thermals } = theCase;
  const { stages, reportStages = stages } = horizon;
  if (reportStages > stages) {
    const limit = { en: 'the number of stages', pt: 'do número de estágios' };
    yield { path: ['horizon', 'reportStages'], message: isAbove(reportStages, stages, limit) };
  }
  yield* duplicateIds(theCase);
  yield* busReferences(theCase);
  yield* cascades(hydros);
  for (const [index, hydro] of hydros.entries()) {
    const problem = storageProblem(hydro);
    if (problem) yield { ...problem, path: ['hydros', index, ...problem.path] };
  }
  for (const [index, thermal] of thermals.entries()) {
    const message = outputProblem(thermal, horizon);
    if (message) yield { path: ['thermals', index, 'min'], message };
  }
}
