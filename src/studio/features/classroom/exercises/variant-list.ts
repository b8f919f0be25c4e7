import { inWords, quote, refuse } from '../../../../engine/basics';
import { indices } from '../solving/numbers';

/** Room for any student number, and no more than a number holds exactly. */
const MOST_VARIANT = 999_999_999_999_999;
/** Each is solved and drawn, which for this many takes several seconds. */
const MOST_PRINTED = 500;

export const isVariant = (number: number) =>
  Number.isInteger(number) && number >= 1 && number <= MOST_VARIANT;

export const firstVariants = (count: number) => indices(count).map((index) => index + 1);

const refuseCount = () =>
  refuse(
    inWords((n) => ({
      en: `list from 1 to ${n(MOST_PRINTED)} variants at a time`,
      pt: `liste de 1 a ${n(MOST_PRINTED)} variantes por vez`,
    })),
  );

export function readVariant(text: string): number {
  if (!/^\s*\d+\s*$/.test(text) || !isVariant(Number(text))) {
    refuse({
      en: `${quote(text)} is no variant: it takes up to 15 digits, and starts at 1`,
      pt: `${quote(text)} não é uma variante: ela tem até 15 algarismos, e começa em 1`,
    });
  }
  return Number(text);
}

function readRange(text: string): number[] {
  const [, first, last = first] = (/^(\d+)(?:-(\d+))?$/.exec(text) ?? []).map((end) => end && Number(end));
  if (!first || !last || !isVariant(last) || last < first) {
    refuse({
      en: `${quote(text)} is neither a variant, such as 20231234, nor a range, such as 1-30`,
      pt: `${quote(text)} não é uma variante, como 20231234, nem um intervalo, como 1-30`,
    });
  }
  if (last - first >= MOST_PRINTED) refuseCount();
  return indices(last - first + 1).map((index) => first + index);
}

/** "1-30, 20231234", or a column of student numbers pasted from a spreadsheet. The order is kept. */
export function readVariants(text: string): number[] {
  const ranges = text.replace(/\s*[-–]\s*/g, '-').match(/[^\s,;]+/g) ?? [];
  const variants = [...new Set(ranges.flatMap(readRange))];
  if (variants.length === 0 || variants.length > MOST_PRINTED) refuseCount();
  return variants;
}

export function writeVariants(variants: number[], separator = ', '): string {
  const ranges: [number, number][] = [];
  for (const variant of variants) {
    const latest = ranges.at(-1);
    if (latest?.[1] === variant - 1) latest[1] = variant;
    else ranges.push([variant, variant]);
  }
  return ranges.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(separator);
}
