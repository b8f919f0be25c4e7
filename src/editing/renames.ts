import { produce } from 'immer';
import { isSame } from '../engine/basics';
import { type Case, itemsOf, LISTS, type Item, type ListName } from '../engine/case';
import { renameItems } from './items';

export interface Rename {
  list: ListName;
  from: string;
  to: string;
}

/** The items known to have been deleted, each as `list/id`. Two cases alone can't tell a successor from a rename. */
export type Deleted = string[];

const keyOf = (list: ListName, id: string) => `${list}/${id}`;
const keysOf = (theCase: Case) =>
  LISTS.flatMap((list) => itemsOf(theCase, list).map(({ id }) => keyOf(list, id)));

interface Followed {
  before: Case;
  deleted?: Deleted;
  renamed: Case;
  renames: Rename[];
}

// Every slider and every cell asks about the same two cases.
const lastFollowed = new WeakMap<Case, Followed>();

/** `before` under the ids that its items have in `after`, so that the two compare item by item. */
export function followRenames(before: Case, after: Case, deleted?: Deleted): Followed {
  const known = lastFollowed.get(after);
  if (known?.before === before && known.deleted === deleted) return known;
  const renames: Rename[] = [];
  let renamed = before;
  const gone = new Set(deleted);
  for (const list of LISTS) {
    const kept = itemsOf(renamed, list).filter(({ id }) => !gone.has(keyOf(list, id)));
    const names = findRenames(list, kept, itemsOf(after, list));
    renamed = produce(renamed, (draft) => renameItems(draft, list, names));
    for (const [from, to] of names) renames.push({ list, from, to });
  }
  const followed = { before, deleted, renamed, renames };
  lastFollowed.set(after, followed);
  return followed;
}

/** `deleted` after one more edit, which led to `after`: whatever an `earlier` case has and it lacks, renames apart. */
export function noteDeleted(earlier: Case[], after: Case, deleted?: Deleted): Deleted | undefined {
  const present = new Set(keysOf(after));
  const known = earlier.flatMap((before) => keysOf(followRenames(before, after, deleted).renamed));
  const gone = [...new Set([...(deleted ?? []), ...known])].filter((key) => !present.has(key));
  return isSame(gone, deleted ?? []) ? deleted : gone;
}

/** The ids that a new item must not take, or it would pass for the one that had it. */
export function retiredIds(list: ListName, original: Case, deleted: Deleted = []): string[] {
  const prefix = keyOf(list, '');
  return [...keysOf(original), ...deleted]
    .filter((key) => key.startsWith(prefix))
    .map((key) => key.slice(prefix.length));
}

/** An item was renamed if a new id stands in its place. Plants and lines come and go, so they must be alike too. */
function findRenames(list: ListName, before: Item[], after: Item[]): Map<string, string> {
  const arrivals = strangersByPlace(after, before);
  const names = new Map<string, string>();
  for (const [place, item] of strangersByPlace(before, after)) {
    const arrival = arrivals.get(place);
    if (arrival && (list === 'buses' || list === 'hydros' || resembles(item, arrival)))
      names.set(item.id, arrival.id);
  }
  return names;
}

/** The items that `others` lacks, each by its distance from the last item that both have. */
function strangersByPlace(items: Item[], others: Item[]): Map<string, Item> {
  const known = new Set(others.map(({ id }) => id));
  const strangers = new Map<string, Item>();
  let landmark = { id: '', index: -1 };
  items.forEach((item, index) => {
    if (known.has(item.id)) landmark = { id: item.id, index };
    else strangers.set(`${index - landmark.index}:${landmark.id}`, item);
  });
  return strangers;
}

function resembles(item: Item, other: Item): boolean {
  const fields = Object.entries(item).filter(([field]) => field !== 'id');
  const kept = fields.filter(([field, value]) => isSame(value, Reflect.get(other, field)));
  return 2 * kept.length >= fields.length;
}
