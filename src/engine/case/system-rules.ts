import type { Message, Problem } from '../basics/message';
import { itemsOf, LISTS, PLANT_LISTS } from './lists';
import type { Path } from '../basics/path';
import type { Case, Horizon, Hydro, Series, Thermal, ValueTier } from './schema';
import { storageRange } from './series';
import { findBreach } from './series-rules';
import { inWords, joinMessages, quote, suggest } from '../basics/wording';

const noSuch = (kind: Message) => (id: string, ids: string[]) =>
  joinMessages([
    { en: `there is no ${kind.en} ${quote(id)}`, pt: `não existe a ${kind.pt} ${quote(id)}` },
    suggest(id, ids),
  ]);

export const noSuchHydro = noSuch({ en: 'hydro', pt: 'hidrelétrica' });
export const noSuchBus = noSuch({ en: 'bus', pt: 'barra' });
export const noSuchRenewable = noSuch({ en: 'renewable', pt: 'renovável' });

function* idProblems(items: { id: string }[], list: Path): Generator<Problem> {
  const seen = new Set<string>();
  for (const [index, { id }] of items.entries()) {
    const path = [...list, index, 'id'];
    if (id.trim() === '')
      yield { path, message: { en: 'must not be blank', pt: 'não pode ficar em branco' } };
    if (seen.has(id))
      yield { path, message: { en: `${quote(id)} is used twice`, pt: `${quote(id)} foi usado duas vezes` } };
    seen.add(id);
  }
}

function* busReferences(theCase: Case): Generator<Problem> {
  const ids = new Set(theCase.buses.map(({ id }) => id));
  const unknown = (id: string, ...path: Path): Problem => ({ path, message: noSuchBus(id, [...ids]) });
  for (const [index, { from, to }] of itemsOf(theCase, 'lines').entries()) {
    if (!ids.has(from)) yield unknown(from, 'lines', index, 'from');
    if (!ids.has(to)) yield unknown(to, 'lines', index, 'to');
    else if (from === to) {
      const message = {
        en: 'a line must join two different buses',
        pt: 'uma linha deve ligar duas barras diferentes',
      };
      yield { path: ['lines', index, 'to'], message };
    }
  }
  for (const list of PLANT_LISTS) {
    for (const [index, { bus }] of itemsOf(theCase, list).entries())
      if (!ids.has(bus)) yield unknown(bus, list, index, 'bus');
  }
}

const ROUTES = ['downstream', 'spillTo'] as const;

/** Routes to no hydro, and those that lead back to themselves by any mix of turbines and spillways. */
function* routeProblems(hydros: Hydro[]): Generator<Problem> {
  const places = new Map(hydros.map(({ id }, index) => [id, index]));
  const followed = new Set<number>();
  const problems: Problem[] = [];

  function follow(index: number, above: string[]): void {
    if (followed.has(index)) return;
    followed.add(index);
    const river = [...above, hydros[index].id];
    for (const route of ROUTES) {
      const next = hydros[index][route];
      if (next === undefined || next === null) continue;
      const [path, place] = [['hydros', index, route], places.get(next)];
      if (place === undefined) problems.push({ path, message: noSuchHydro(next, [...places.keys()]) });
      else if (!river.includes(next)) follow(place, river);
      else {
        const loop = [...river.slice(river.indexOf(next)), next].map(quote).join(' → ');
        const message = {
          en: `the cascade runs in a circle: ${loop}`,
          pt: `a cascata forma um ciclo: ${loop}`,
        };
        problems.push({ path, message });
      }
    }
  }
  for (const index of hydros.keys()) {
    follow(index, []);
    yield* problems.splice(0);
  }
}

function* finalValueProblems(tiers: ValueTier[]): Generator<Problem> {
  for (const [index, { upTo, value }] of tiers.entries()) {
    const before = tiers[index - 1];
    if (!before) continue;
    if (upTo <= before.upTo) {
      const message = inWords((n) => ({
        en: `${n(upTo)} must be above the tier before it, ${n(before.upTo)}: tiers go from the emptiest store to the fullest`,
        pt: `${n(upTo)} deve ser maior que o da faixa anterior, ${n(before.upTo)}: as faixas vão do armazenamento mais vazio ao mais cheio`,
      }));
      yield { path: ['finalValue', index, 'upTo'], message };
    }
    if (value > before.value) {
      const message = inWords((n) => ({
        en: `${n(value)} is above the tier before it, ${n(before.value)}: energy can't be worth more as the store fills`,
        pt: `${n(value)} está acima do valor da faixa anterior, ${n(before.value)}: a energia não pode valer mais à medida que o armazenamento enche`,
      }));
      yield { path: ['finalValue', index, 'value'], message };
    }
  }
}

function isAbove(value: number, limit: number, what: Message): Message {
  return inWords((n) => ({
    en: `${n(value)} is above ${what.en}, ${n(limit)}`,
    pt: `${n(value)} está acima ${what.pt}, ${n(limit)}`,
  }));
}

function crossing(least: Series, most: Series, horizon: Horizon, what: Message): Message | undefined {
  const breach = findBreach([least, most], horizon, ([low, high]) => low > high);
  return breach && joinMessages([isAbove(breach.values[0], breach.values[1], what), breach.when]);
}

function storageProblem(hydro: Hydro, horizon: Horizon): Problem | undefined {
  const maximum = { en: 'the maximum storage', pt: 'do armazenamento máximo' };
  const crossed = crossing(hydro.minStorage ?? 0, hydro.maxStorage, horizon, maximum);
  if (crossed) return { path: ['minStorage'], message: crossed };
  const { initialStorage } = hydro;
  const [minStorage, maxStorage] = storageRange(hydro, horizon);
  const path = ['initialStorage'];
  if (initialStorage > maxStorage) return { path, message: isAbove(initialStorage, maxStorage, maximum) };
  if (initialStorage >= minStorage) return undefined;
  const message = inWords((n) => ({
    en: `${n(initialStorage)} is below the minimum storage, ${n(minStorage)}`,
    pt: `${n(initialStorage)} está abaixo do armazenamento mínimo, ${n(minStorage)}`,
  }));
  return { path, message };
}

function* thermalProblems(
  { min = 0, max, firstStage, leadStages }: Thermal,
  horizon: Horizon,
  path: Path,
): Generator<Problem> {
  const crossed = crossing(min, max, horizon, { en: 'the maximum output', pt: 'da geração máxima' });
  if (crossed) yield { path: [...path, 'min'], message: crossed };
  if (leadStages === undefined || firstStage) return;
  const message = {
    en: 'only a slow plant can need notice; make it slow (firstStage), or leave this out',
    pt: 'só uma usina lenta pode exigir antecedência; marque-a como lenta (firstStage), ou omita este campo',
  };
  yield { path: [...path, 'leadStages'], message };
}

/** What the schema can't say of the power system: how its fields must agree with each other. */
export function* systemProblems(theCase: Case): Generator<Problem> {
  const { horizon, hydros = [], thermals } = theCase;
  const { stages, reportStages = stages } = horizon;
  if (reportStages > stages) {
    const limit = { en: 'the number of stages', pt: 'do número de estágios' };
    yield { path: ['horizon', 'reportStages'], message: isAbove(reportStages, stages, limit) };
  }
  for (const list of LISTS) yield* idProblems(itemsOf(theCase, list), [list]);
  yield* idProblems(horizon.blocks ?? [], ['horizon', 'blocks']);
  yield* busReferences(theCase);
  yield* routeProblems(hydros);
  yield* finalValueProblems(theCase.finalValue ?? []);
  for (const [index, hydro] of hydros.entries()) {
    const problem = storageProblem(hydro, horizon);
    if (problem) yield { ...problem, path: ['hydros', index, ...problem.path] };
  }
  for (const [index, thermal] of thermals.entries())
    yield* thermalProblems(thermal, horizon, ['thermals', index]);
}
