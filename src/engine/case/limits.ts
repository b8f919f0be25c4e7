import type { Problem } from '../basics/message';
import { mapValues } from '../basics/records';
import { inWords } from '../basics/wording';

/** The largest case we take: far above real use, and small enough to be refused at once. */
export const CASE_LIMITS = {
  stages: 10_000,
  buses: 1000,
  lines: 5000,
  hydros: 1000,
  thermals: 10_000,
  renewables: 10_000,
  blocks: 200,
  leadStages: 12,
  deficitTiers: 50,
  valueTiers: 200,
  spells: 1000,
  year: 9999,
  openings: 10_000,
  lags: 24,
  /** Numbers, texts and lists in the whole case. */
  values: 2_000_000,
  magnitude: 1e12,
  labelLength: 200,
  notesLength: 100_000,
};

const LONGEST_LIST = Math.max(CASE_LIMITS.stages, CASE_LIMITS.thermals, CASE_LIMITS.openings);
const DEEPEST_FIELD = 7;

export function tooManyEntries(count: number, limit: number): Problem['message'] {
  return inWords((n) => ({
    en: `has ${n(count)} entries; the limit is ${n(limit)}`,
    pt: `tem ${n(count)} itens; o limite é ${n(limit)}`,
  }));
}

/** Looks at sizes alone, so that a huge input is refused before its fields are checked one by one. */
export function findOversize(input: unknown): Problem | undefined {
  let values = 0;
  const path: Problem['path'] = [];

  function measure(node: unknown): Problem | undefined {
    if (++values > CASE_LIMITS.values) {
      const message = inWords((n) => ({
        en: `The case holds more than ${n(CASE_LIMITS.values)} values, which is the limit.`,
        pt: `O caso contém mais de ${n(CASE_LIMITS.values)} valores, que é o limite.`,
      }));
      return { path: [], message };
    }
    if (typeof node !== 'object' || node === null || path.length >= DEEPEST_FIELD) return undefined;
    const keys = Array.isArray(node) ? node.keys() : Object.keys(node);
    const { length } = Array.isArray(keys) ? keys : (node as unknown[]);
    if (length > LONGEST_LIST) return { path, message: tooManyEntries(length, listLimit(path)) };
    for (const key of keys) {
      path.push(key);
      const problem = measure(Reflect.get(node, key));
      if (problem) return problem;
      path.pop();
    }
    return undefined;
  }
  return measure(input);
}

function listLimit([field, ...rest]: Problem['path']): number {
  const own = rest.length === 0 && (field === 'buses' || field === 'lines' || field === 'hydros');
  return own ? CASE_LIMITS[field] : LONGEST_LIST;
}

/** The input with its lists cut short, once this many values have been passed. A smaller one is returned itself. */
export function beginningOf(input: unknown, values: number): unknown {
  let left = values;

  function copy(node: unknown, depth: number): unknown {
    left--;
    if (typeof node !== 'object' || node === null || depth >= DEEPEST_FIELD) return node;
    if (!Array.isArray(node))
      return mapValues(node as Record<string, unknown>, (field) => copy(field, depth + 1));
    // Each list keeps an entry, or being empty would be a fault of its own.
    return node.flatMap((entry, index) => (index === 0 || left > 0 ? [copy(entry, depth + 1)] : []));
  }

  const beginning = copy(input, 0);
  return left > 0 ? input : beginning;
}
