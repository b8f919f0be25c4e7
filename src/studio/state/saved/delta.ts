import { entryOf, isSame } from '../../../engine/basics';

/** What turns one piece of JSON into another. It is JSON itself, and part of the stored format. */
export type Delta =
  | { to?: unknown }
  | { within: [key: string, delta: Delta][] }
  | { start: number; removed: number; added: unknown[] };

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

function spliceBetween(from: unknown[], to: unknown[]): Delta {
  const shorter = Math.min(from.length, to.length);
  let [start, end] = [0, 0];
  while (start < shorter && isSame(from[start], to[start])) start++;
  while (start + end < shorter && isSame(from.at(-1 - end), to.at(-1 - end))) end++;
  return { start, removed: from.length - start - end, added: to.slice(start, to.length - end) };
}

export function deltaBetween(from: unknown, to: unknown): Delta {
  if (Array.isArray(from) && Array.isArray(to) && from.length !== to.length) return spliceBetween(from, to);
  if (!isObject(from) || !isObject(to) || Array.isArray(from) !== Array.isArray(to)) return { to };
  return {
    within: Object.keys({ ...from, ...to })
      .filter((key) => !isSame(entryOf(from, key), entryOf(to, key)))
      .map((key) => [key, deltaBetween(entryOf(from, key), entryOf(to, key))]),
  };
}

/** Leaves `from` as it is, and shares with it whatever does not change. */
export function applyDelta(from: unknown, delta: Delta): unknown {
  if ('start' in delta) {
    const list = from as unknown[];
    return [...list.slice(0, delta.start), ...delta.added, ...list.slice(delta.start + delta.removed)];
  }
  if (!('within' in delta)) return delta.to;
  const fields = new Map(Object.entries(from as Fields));
  for (const [key, inner] of delta.within) {
    const value = applyDelta(fields.get(key), inner);
    if (value === undefined) fields.delete(key);
    else fields.set(key, value);
  }
  return Array.isArray(from) ? [...fields.values()] : Object.fromEntries(fields);
}
