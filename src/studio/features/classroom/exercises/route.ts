import { isSame } from '../../../../engine/basics';
import { firstVariants, readVariants, writeVariants } from './variant-list';

export const VIEWS = ['solve', 'handout', 'key'] as const;
export type View = (typeof VIEWS)[number];

/** In an address, a lone number up to this is a count: `handout/30` is variants 1 to 30. */
const MOST_COUNTED = 100;
const USUAL_COUNT = 10;

const isCounted = (list: string) => /^\d+$/.test(list) && Number(list) <= MOST_COUNTED;

/** `7` is a variant to solve, and `handout/1-30,20231234` or `key/…` a list of them on paper. */
export function splitRoute(subpath: string): { view: View; given: string } {
  const [first, second = ''] = subpath.split('/');
  return first === 'handout' || first === 'key'
    ? { view: first, given: second }
    : { view: 'solve', given: first };
}

export function readList(given: string): number[] {
  const list = given.replace(/%2C|%20/gi, ',');
  return readVariants(isCounted(list) ? `1-${list}` : list);
}

export function routeOf(view: View, variants: number[]): string {
  if (view === 'solve') return `learn/exercises/${variants[0]}`;
  const list = writeVariants(variants, ',');
  return `learn/exercises/${view}/${isCounted(list) ? `${list}-${list}` : list}`;
}

/** What is printed until the teacher makes a list: the first few, and the one being solved. */
export const usualList = (variant: number) => [...new Set([...firstVariants(USUAL_COUNT), variant])];

export const isUsualList = (variants: number[], variant: number) => isSame(variants, usualList(variant));
