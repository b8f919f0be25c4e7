import { produce } from 'immer';
import { isSame } from '../engine/basics';
import {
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
import { moveSlider, sliderBetween } from './slider';
import { dropVariation, variationOf, withVariation, type VaryingList } from './variation';

/** `current` with one of its changes from `original` taken back. The result may be invalid: check it. */
export function revertChange(current: Case, original: Case, change: Change, deleted?: Deleted): Case {
  const { renamed: earlier } = followRenames(original, current, deleted);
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
      case 'dated':
        return change.fields.forEach((field) =>
          restoreFields(draft, earlier, change.list, change.ids, field),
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
        return deleteItems(draft, change.list, new Set([change.id]));
      case 'removed':
        return restoreItem(draft, earlier, change.list, change.id);
    }
  });
}

function copyField(target: object, source: object | undefined, field: Field): void {
  setField(target, field, source && Reflect.get(source, field));
}

function restoreFields(draft: Case, earlier: Case, list: ListName, ids: string[], field: Field): void {
  const sources = new Map(itemsOf(earlier, list).map((item) => [item.id, item]));
  const chosen = new Set(ids);
  for (const item of itemsOf(draft, list).filter(({ id }) => chosen.has(id))) {
    copyField(item, sources.get(item.id), field);
    // Only a slow plant has notice, so the two come and go together.
    if (field === 'firstStage') copyField(item, sources.get(item.id), 'leadStages');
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
