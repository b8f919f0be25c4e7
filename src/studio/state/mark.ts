/** Without the letters that pass for digits. */
const SYMBOLS = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const LENGTH = 6;

function inOneSpelling(_: string, value: unknown): unknown {
  // A slider that has been moved and put back leaves rounding behind.
  if (typeof value === 'number') return Number(value.toPrecision(10));
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** A short code, such as `7KQ2XD`, that changes with any number or word of some plain data. It is printed on handouts. */
export function markOf(data: unknown): string {
  // FNV-1a.
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(JSON.stringify(data, inOneSpelling)))
    hash = Math.imul(hash ^ byte, 0x01000193);
  return Array.from({ length: LENGTH }, (_, at) => SYMBOLS[(hash >>> (27 - 5 * at)) & 31]).join('');
}
