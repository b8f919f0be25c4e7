import type { Problem } from './message';

export type Path = Problem['path'];

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (node, key) => (typeof node === 'object' && node !== null ? Reflect.get(node, key) : undefined),
    root,
  );
}

/** A copy of `root` with one value set, or left out if it is undefined. What is untouched is shared. */
export function setAt<T>(root: T, [key, ...rest]: Path, value: unknown): T {
  const node = (root ?? {}) as Record<string | number, unknown>;
  const child = rest.length > 0 ? setAt(node[key], rest, value) : value;
  if (Array.isArray(node)) return Object.assign([...node], { [key]: child }) as T;
  const copy = { ...node, [key]: child };
  if (child === undefined) Reflect.deleteProperty(copy, key);
  return copy as T;
}
