import { produce } from 'immer';
import { entryOf, isSame, mapValues, setAt, valueAt } from '../engine/basics';
import {
  baseOf,
  hasRules,
  type Item,
  SERIES_FIELDS,
  seriesIn,
  openingCounts,
  type Case,
  addInflows,
  copyFactors,
  renameFactors,
  renameInflows,
  itemsOf,
  LISTS,
  type ListName,
  plantsIn,
} from '../engine/case';
import { copyBlocks } from './blocks';
import type { Change } from './diff';
import type { Field } from './fields';
import { deleteItems, renameItems, setField, setItems } from './items';
import { type Deleted, followRenames } from './renames';
import type { RuleChange } from './rule-changes';
import { matchSpelling, replaceRule, setBase } from './rules';
import { moveSlider, sliderBetween } from './slider';
import { withFirstSeason } from './start';
import { dropVariation, variationOf, withVariation, type VaryingList } from './variation';

/** `current` with one of its changes from `original` taken back. The result may be invalid: check it. */
export function revertChange(current: Case, original: Case, change: Change, deleted?: Deleted): Case {
  const { renamed } = followRenames(original, current, deleted);
  if (change.kind === 'firstSeason') return restoreFirstSeason(current, renamed);
  const earlier = withFirstSeason(renamed, current.horizon.firstSeason);
  if (change.kind === 'scaled') {
    return moveSlider(current, change.scaling, sliderBetween(earlier, current, change.scaling), 1).moved;
  }
  if (change.kind === 'blocks') return copyBlocks(current, earlier);
  return produce(current, (draft) => {
    switch (change.kind) {
      case 'firstStage': {
        const ids = plantsIn(earlier, change.group).map(({ id }) => id);
        return restoreFields(draft, earlier, 'thermals', ids, 'firstStage');
      }
      case 'notice': {
        const ids = plantsIn(current, change.group).flatMap(({ id, firstStage }) => (firstStage ? id : []));
        return restoreFields(draft, earlier, 'thermals', ids, 'leadStages');
      }
      case 'rule':
        return restoreRule(draft, earlier, change);
      case 'full':
        return restoreFields(draft, earlier, 'hydros', change.ids, 'initialStorage');
      case 'recentInflow':
        return restorePastInflows(draft, earlier, change.ids);
      case 'typicalEmissions':
        return restoreFields(
          draft,
          earlier,
          'thermals',
          earlier.thermals.map(({ id }) => id),
          'emissions',
        );
      case 'variation':
        return restoreFactors(draft, earlier, change.list, change.id);
      case 'field':
        return restoreFields(draft, earlier, change.list, [change.id], change.field);
      case 'risk':
        return setField(draft, 'risk', earlier.risk);
      case 'setting':
        if (change.field === 'inflows') return restoreInflows(draft, current, earlier);
        if (!change.section) return copyField(draft, earlier, change.field);
        return copyField(
          change.section === 'units' ? (draft.units ??= {}) : draft.horizon,
          earlier[change.section],
          change.field,
        );
      case 'renamed':
        return renameItems(draft, change.list, new Map([[change.to, change.from]]));
      case 'added':
        deleteItems(draft, change.list, new Set([change.id]));
        if (!earlier[change.list] && draft[change.list]?.length === 0)
          setField(draft, change.list, undefined);
        return;
      case 'removed':
        return restoreItem(draft, earlier, change.list, change.id);
    }
  });
}

const ALL_SERIES: Field[] = ['carbonPrice', ...Object.values(SERIES_FIELDS).flat()];

/** A series takes the base alone, and keeps its rules. */
function copyField(target: object, source: object | undefined, field: Field): void {
  const value = source && Reflect.get(source, field);
  if (!source || !ALL_SERIES.includes(field)) return setField(target, field, value);
  setBase(target, field, value && baseOf(value));
  matchSpelling(target, source, [field]);
}

/** The items of the draft with these ids, each beside its earlier self. */
function pairsOf(draft: Case, earlier: Case, list: ListName, ids: string[]): [Item, Item][] {
  const sources = new Map(itemsOf(earlier, list).map((item) => [item.id, item]));
  const chosen = new Set(ids);
  return itemsOf(draft, list).flatMap((item) => {
    const source = chosen.has(item.id) && sources.get(item.id);
    return source ? [[item, source]] : [];
  });
}

function restoreRule(draft: Case, earlier: Case, { list, ids, before, after }: RuleChange): void {
  for (const [holder, source] of list ? pairsOf(draft, earlier, list, ids) : [[draft, earlier]]) {
    replaceRule(holder, after, before);
    matchSpelling(holder, source, list ? SERIES_FIELDS[list] : ['carbonPrice']);
  }
}

function restorePastInflows({ inflows }: Case, earlier: Case, ids: string[]): void {
  if (inflows?.kind !== 'par' || earlier.inflows?.kind !== 'par') return;
  const { initial } = earlier.inflows;
  inflows.initial = mapValues(
    inflows.initial,
    (lags, id) => (ids.includes(id) && entryOf(initial, id)) || lags,
  );
}

/** Moving the start cuts off the spells that it passes, so what has not been edited since is taken from `earlier`. */
function restoreFirstSeason(current: Case, earlier: Case): Case {
  const moved = withFirstSeason(earlier, current.horizon.firstSeason);
  return [...seriesIn(earlier)].reduce(
    (restored, [path, series]) => {
      const [list, index, ...rest] = path;
      const listed = LISTS.find((name) => name === list);
      const id = listed && itemsOf(earlier, listed)[Number(index)].id;
      const now = listed
        ? [list, itemsOf(current, listed).findIndex((item) => item.id === id), ...rest]
        : path;
      const isUnedited = hasRules(series) && isSame(valueAt(current, now), valueAt(moved, path));
      return isUnedited ? setAt(restored, now, series) : restored;
    },
    withFirstSeason(current, earlier.horizon.firstSeason),
  );
}

function restoreFields(draft: Case, earlier: Case, list: ListName, ids: string[], field: Field): void {
  for (const [item, source] of pairsOf(draft, earlier, list, ids)) {
    copyField(item, source, field);
    // Only a slow plant has notice, so the two come and go together.
    if (field === 'firstStage') copyField(item, source, 'leadStages');
  }
}

function restoreFactors(draft: Case, earlier: Case, list: VaryingList, id: string): void {
  dropVariation(draft, list, id);
  const variation = variationOf(earlier, list, id);
  if (!earlier.inflows || !variation) return;
  const rest = { ...earlier };
  dropVariation(rest, list, id);
  if (isSame(draft.inflows, rest.inflows)) draft.inflows = earlier.inflows;
  else if (draft.inflows && isSame(openingCounts(draft.inflows), openingCounts(earlier.inflows)))
    copyFactors(draft, list, id, { inflows: earlier.inflows, id });
  else draft.inflows = withVariation(draft, list, id, variation).inflows;
}

/** Items added since then keep their inflows and factors, as far as the earlier tables have a place for them. */
function restoreInflows(draft: Case, current: Case, earlier: Case): void {
  const known = new Set(itemsOf(earlier, 'hydros').map(({ id }) => id));
  draft.inflows = earlier.inflows && renameInflows(earlier.inflows, () => undefined);
  for (const { id } of itemsOf(current, 'hydros')) {
    addInflows(draft, id, { inflows: (known.has(id) ? earlier : current).inflows, hydro: id });
  }
  for (const list of LISTS) {
    const [then, now] = [earlier, current].map((one) => new Set(itemsOf(one, list).map(({ id }) => id)));
    renameFactors(draft, list, (id) => (now.has(id) ? id : undefined));
    for (const id of now) if (!then.has(id)) copyFactors(draft, list, id, { inflows: current.inflows, id });
  }
}

/** Puts the item back after the nearest of those that came before it. */
function restoreItem(draft: Case, earlier: Case, list: ListName, id: string): void {
  const sources = itemsOf(earlier, list);
  const index = sources.findIndex((item) => item.id === id);
  const preceding = new Set(sources.slice(0, index).map((item) => item.id));
  const items = itemsOf(draft, list);
  setItems(
    draft,
    list,
    items.toSpliced(items.findLastIndex((item) => preceding.has(item.id)) + 1, 0, sources[index]),
  );
  if (list === 'hydros') addInflows(draft, id, { inflows: earlier.inflows, hydro: id });
  if (list === 'buses' || list === 'renewables') restoreFactors(draft, earlier, list, id);
}
