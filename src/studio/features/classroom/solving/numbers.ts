/** Solver's answers closer than this share are the same answer. */
const ROUNDING = 1e-7;

export const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

export const indices = (count: number) => Array.from({ length: count }, (_, index) => index);

/** `scale` is a typical size, which tells rounding near zero from a small quantity. */
export function isClose(a: number, b: number, scale = 0): boolean {
  return Math.abs(a - b) <= ROUNDING * Math.max(Math.abs(a), Math.abs(b), scale);
}

/** `count` numbers from `low` to `high`, evenly spaced. */
export function spread(low: number, high: number, count: number): number[] {
  return indices(count).map((index) => low + ((high - low) * index) / (count - 1));
}

/** For display: far below any quantity in a case, this is what rounding leaves of a zero. */
export const snap = (value: number) => (Math.abs(value) < 1e-6 ? 0 : value);

/** The user's choice among `count` things, unless there is none or an edit has since taken it away. */
export function chosenOr(fallback: number, chosen: number | undefined, count: number): number {
  return chosen !== undefined && chosen < count ? chosen : fallback;
}
