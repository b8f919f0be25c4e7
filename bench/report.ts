import type { Estimate } from '../src/engine/study';

interface Target {
  atMost?: number;
  atLeast?: number;
}

const figure = (value: number) =>
  value.toLocaleString('en', value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });

export const millions = (value = NaN) => Math.round(value / 1e6).toLocaleString('en');
export const interval = ({ mean, halfWidth }: Estimate) => `${millions(mean)} ± ${millions(halfWidth)}`;

export function note(label: string, text: string): void {
  console.log(`  ${label.padEnd(58)}${text}`);
}

/** Prints a measurement, and whether it meets its target if it has one. */
export function report(label: string, value: number, unit: string, { atMost, atLeast }: Target = {}): void {
  const limit = atMost ?? atLeast;
  const verdict = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity) ? 'met' : 'MISSED';
  const target = limit === undefined ? '' : `target ${atMost === undefined ? '≥' : '≤'} ${limit}: ${verdict}`;
  note(label, `${figure(value)} ${unit}`.padEnd(16) + target);
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
