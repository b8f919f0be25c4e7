// Tables keyed by hydro id. An id may be `__proto__` or `constructor`, so none is read or set by plain indexing.

export function entryOf<T>(record: Record<string, T> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

export function withEntry<T>(record: Record<string, T>, key: string, value: T): Record<string, T> {
  return { ...record, [key]: value };
}

export function mapValues<T, U>(
  record: Record<string, T>,
  map: (value: T, key: string) => U,
): Record<string, U> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

/** A field that is set to `undefined` is absent, as it is once a file or a link has carried it. */
export const givenEntries = (container: object): [string, unknown][] =>
  Object.entries(container).filter(([, value]) => value !== undefined);
