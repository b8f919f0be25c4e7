import { tidy } from '../engine/basics';
import {
  plantsIn,
  CASE_LIMITS,
  hasFactors,
  itemsOf,
  PLANT_LISTS,
  type Item,
  type ListName,
  type Bus,
  type Case,
  seriesMean,
  addInflows,
  copyFactors,
  renameFactors,
  renameInflows,
  joinOpenings,
} from '../engine/case';
import { noticeOf } from './notice';

// Adding, copying, renaming and deleting, with every reference kept right. All of them change a draft in place.

export function setItems<L extends ListName>(draft: Case, list: L, items: Item<L>[]): void {
  Object.assign(draft, { [list]: items });
}

/** The smallest valid case that is worth solving: one bus with one plant. */
export function blankCase(name: string): Case {
  return {
    format: 1,
    name,
    horizon: { stages: 3 },
    buses: [{ id: 'B1', demand: 100, deficit: [{ cost: 1000 }] }],
    thermals: [{ id: 'T1', bus: 'B1', cost: 100, max: 100 }],
  };
}

const PREFIXES = { buses: 'B', lines: 'L', hydros: 'H', thermals: 'T', renewables: 'R' };

/** A name for a new item, which is none of `retired`. */
export function nextId(theCase: Case, list: ListName, retired: string[] = []): string {
  const ids = itemsOf(theCase, list).map(({ id }) => id);
  return freeId(new Set([...retired, ...ids]), PREFIXES[list], ids.length + 1);
}

/** For a new bus, whose demand could otherwise go unserved only at a last-resort price. */
export function usualDeficit({ buses }: Case): Pick<Bus, 'deficit'> {
  const tiers = buses.find(({ deficit }) => deficit?.length)?.deficit;
  return tiers ? { deficit: tiers.map((tier) => ({ ...tier })) } : {};
}

/** Adds an item with plain starting values, and returns its id. A line needs two buses. */
export function addItem(draft: Case, list: ListName, retired?: string[]): string {
  const [bus, otherBus = bus] = draft.buses.map(({ id }) => id);
  const fields = {
    buses: { demand: 0, ...usualDeficit(draft) },
    lines: { from: bus, to: otherBus, capacity: 100 },
    hydros: { bus, maxStorage: 100, initialStorage: 50, maxTurbine: 50 },
    thermals: { bus, cost: 100, max: 100 },
    renewables: { bus, available: tenthOfDemand(draft) },
  }[list];
  const id = nextId(draft, list, retired);
  setItems(draft, list, [...itemsOf(draft, list), { id, ...fields } as Item]);
  if (list === 'hydros') addInflows(draft, id);
  return id;
}

/** A canal stores nothing and makes no power. Its turbine limit is the flow that it carries. */
export function addCanal(draft: Case, retired: string[] = []): void {
  const hydros = itemsOf(draft, 'hydros');
  const id = freeId(new Set([...retired, ...hydros.map((hydro) => hydro.id)]), 'C', 1);
  const canal = {
    id,
    bus: draft.buses[0].id,
    maxStorage: 0,
    initialStorage: 0,
    maxTurbine: 50,
    productivity: 0,
  };
  setItems(draft, 'hydros', [...hydros, canal]);
  addInflows(draft, id);
}

/** A round size that makes a difference in any system, without swamping it. */
function tenthOfDemand({ buses, horizon }: Case): number {
  const total = buses.reduce((sum, { demand = 0 }) => sum + seriesMean(demand, horizon), 0);
  return Math.min(Number((total / 10).toPrecision(1)), CASE_LIMITS.magnitude) || 10;
}

/** Puts a copy after each of the items. */
export function duplicateItems(
  draft: Case,
  list: ListName,
  ids: ReadonlySet<string>,
  retired: string[] = [],
): void {
  const taken = new Set([...retired, ...itemsOf(draft, list).map(({ id }) => id)]);
  const items = itemsOf(draft, list).flatMap((item) => {
    if (!ids.has(item.id)) return [item];
    const id = freeId(taken, `${item.id.replace(/-\d+$/, '')}-`, 2);
    taken.add(id);
    if (list === 'hydros') addInflows(draft, id, { inflows: draft.inflows, hydro: item.id });
    copyFactors(draft, list, id, { inflows: draft.inflows, id: item.id });
    return [item, { ...item, id }];
  });
  setItems(draft, list, items);
}

/** A bus takes its lines and plants with it. Water that reached a deleted reservoir flows on to the next. */
export function deleteItems(draft: Case, list: ListName, ids: ReadonlySet<string>): void {
  if (ids.size === 0) return;
  if (list === 'buses') {
    const attached = (items: Item[]) => new Set(items.map(({ id }) => id));
    deleteItems(
      draft,
      'lines',
      attached(itemsOf(draft, 'lines').filter(({ from, to }) => ids.has(from) || ids.has(to))),
    );
    for (const plants of PLANT_LISTS) {
      deleteItems(draft, plants, attached(itemsOf(draft, plants).filter(({ bus }) => ids.has(bus))));
    }
  }
  if (list === 'hydros') bypassHydros(draft, ids);
  const { inflows } = draft;
  renameFactors(draft, list, (id) => (ids.has(id) ? undefined : id));
  if (draft.inflows && draft.inflows !== inflows) draft.inflows = joinOpenings(draft.inflows);
  setItems(
    draft,
    list,
    itemsOf(draft, list).filter(({ id }) => !ids.has(id)),
  );
}

function bypassHydros(draft: Case, ids: ReadonlySet<string>): void {
  const hydros = itemsOf(draft, 'hydros');
  const below = new Map(hydros.map(({ id, downstream }) => [id, downstream]));
  const reached = (id?: string): string | undefined =>
    id !== undefined && ids.has(id) ? reached(below.get(id)) : id;
  for (const hydro of hydros) {
    setField(hydro, 'downstream', reached(hydro.downstream));
    if (!hydro.spillTo || !ids.has(hydro.spillTo)) continue;
    const target = reached(hydro.spillTo);
    setField(hydro, 'spillTo', target === hydro.downstream ? undefined : (target ?? null));
  }
  const kept = hydros.some(({ id }) => !ids.has(id)) || hasFactors(draft.inflows) ? draft.inflows : undefined;
  setField(draft, 'inflows', kept && renameInflows(kept, (hydro) => (ids.has(hydro) ? undefined : hydro)));
}

/** `names` maps old ids to new ones. */
export function renameItems(draft: Case, list: ListName, names: ReadonlyMap<string, string>): void {
  if (names.size === 0) return;
  const renamed = (id: string) => names.get(id) ?? id;
  for (const item of itemsOf(draft, list)) item.id = renamed(item.id);
  renameFactors(draft, list, renamed);
  if (list === 'buses') {
    for (const plant of PLANT_LISTS.flatMap((plants) => itemsOf(draft, plants)))
      plant.bus = renamed(plant.bus);
    for (const line of itemsOf(draft, 'lines')) [line.from, line.to] = [renamed(line.from), renamed(line.to)];
  }
  if (list === 'hydros') {
    for (const hydro of itemsOf(draft, 'hydros')) {
      hydro.downstream &&= renamed(hydro.downstream);
      hydro.spillTo &&= renamed(hydro.spillTo);
    }
    draft.inflows &&= renameInflows(draft.inflows, renamed);
  }
}

/** Sets a field, or leaves it out when there is no value. */
export function setField(target: object, field: string, value: unknown): void {
  if (value === undefined) Reflect.deleteProperty(target, field);
  else Reflect.set(target, field, value);
}

function freeId(taken: ReadonlySet<string>, prefix: string, firstNumber: number): string {
  let number = firstNumber;
  while (taken.has(`${prefix}${number}`)) number++;
  return `${prefix}${number}`;
}

/** What a new plant of a fuel starts from: the middle cost and emissions of the others, and their notice if all are slow. */
export function plantLike(theCase: Case, fuel: string) {
  const group = { by: 'fuel', name: fuel } as const;
  const plants = plantsIn(theCase, group);
  const middle = (values: number[]): number | undefined => values.sort((a, b) => a - b)[values.length >> 1];
  const leadStages = noticeOf(theCase, group) ?? 1;
  return {
    cost: middle(plants.map(({ cost }) => tidy(seriesMean(cost)))),
    emissions: middle(plants.flatMap(({ emissions }) => emissions ?? [])),
    firstStage: plants.length > 0 && plants.every(({ firstStage }) => firstStage),
    notice: leadStages > 1 ? { leadStages } : {},
  };
}
