import { isSame, tidy, entryOf, withEntry } from '../engine/basics';
import {
  FACTOR_FIELDS,
  hasFactors,
  idsWithFactor,
  openingsOf,
  probabilitiesOf,
  type Case,
  type Inflows,
  spreadFactors,
  wetness,
  mapFactors,
  renameFactors,
  itemsOf,
  joinOpenings,
  splitOpenings,
} from '../engine/case';
import { setField } from './items';

export type VaryingList = keyof typeof FACTOR_FIELDS;
export const VARYING_LISTS = Object.keys(FACTOR_FIELDS) as VaryingList[];

/** Uncertain wind or demand, as people say it. */
export interface Variation {
  /** The furthest that any factor is from 1. */
  spread: number;
  /** Whether there is more of it in dry weather, or less. */
  whenDry: 'more' | 'less' | 'neither';
}

/** Low, middle and high, where a season has one opening. */
const LEAST_OPENINGS = 3;
/** A smaller correlation with the inflow counts as none. */
const UNRELATED = 0.01;

/** An item's factor in every opening, by season. */
function factorsBySeason(inflows: Inflows | undefined, list: VaryingList, id: string): number[][] {
  if (!inflows) return [];
  return inflows.seasons.map((_, season) =>
    openingsOf(inflows, season).map((opening) => entryOf(opening[FACTOR_FIELDS[list]], id) ?? 1),
  );
}

export const factorsOf = (inflows: Inflows | undefined, list: VaryingList, id: string) =>
  factorsBySeason(inflows, list, id).flat();

/** The weather at an item is told by the rivers at its bus, or else by all. */
function riversAt(theCase: Case, list: VaryingList, id: string): string[] {
  const bus = list === 'buses' ? id : theCase.renewables?.find((farm) => farm.id === id)?.bus;
  const all = itemsOf(theCase, 'hydros');
  const local = all.filter((hydro) => hydro.bus === bus);
  return (local.length > 0 ? local : all).map((hydro) => hydro.id);
}

/** Within seasons, since they have their own means. */
function correlation(inflows: Inflows, factors: number[][], rivers: string[]): number {
  let [joint, ofFactors, ofFlows] = [0, 0, 0];
  factors.forEach((own, season) => {
    const probabilities = probabilitiesOf(openingsOf(inflows, season));
    const [x, y] = [own, wetness(inflows, season, rivers)].map((values) => {
      const shifted = values.map((value) => value - values[0]);
      const mean = shifted.reduce((sum, value, at) => sum + probabilities[at] * value, 0);
      return shifted.map((value) => value - mean);
    });
    probabilities.forEach((probability, at) => {
      joint += probability * x[at] * y[at];
      ofFactors += probability * x[at] ** 2;
      ofFlows += probability * y[at] ** 2;
    });
  });
  return joint / Math.sqrt(ofFactors * ofFlows) || 0;
}

export function variationOf(theCase: Case, list: VaryingList, id: string): Variation | undefined {
  const { inflows } = theCase;
  const factors = factorsBySeason(inflows, list, id);
  const furthest = factors.flat().reduce((most, factor) => Math.max(most, Math.abs(factor - 1)), 0);
  if (!inflows || furthest === 0) return undefined;
  const tie = correlation(inflows, factors, riversAt(theCase, list, id));
  const whenDry = Math.abs(tie) < UNRELATED ? 'neither' : tie < 0 ? 'more' : 'less';
  return { spread: Number(furthest.toFixed(10)), whenDry };
}

/** The openings as they would be if only these items varied. */
export function varyingOnly(
  { inflows }: Case,
  kept?: { list: VaryingList; id: string },
): Inflows | undefined {
  const rest = { inflows };
  for (const list of VARYING_LISTS)
    renameFactors(rest, list, (id) => (list === kept?.list && id === kept.id ? id : undefined));
  return rest.inflows && joinOpenings(rest.inflows);
}

export function variesAlike(a: Case, b: Case, list: VaryingList, id: string): boolean {
  const agree = (x?: Inflows, y?: Inflows) => isSame(factorsOf(x, list, id), factorsOf(y, list, id));
  return agree(a.inflows, b.inflows) || agree(varyingOnly(a, { list, id }), varyingOnly(b, { list, id }));
}

/** Changes a draft in place. Openings that were there only for this item's factors go too. */
export function dropVariation(draft: Case, list: VaryingList, id: string): void {
  if (!idsWithFactor(draft.inflows, FACTOR_FIELDS[list]).has(id)) return;
  renameFactors(draft, list, (other) => (other === id ? undefined : other));
  const kept = draft.hydros?.length || hasFactors(draft.inflows) ? draft.inflows : undefined;
  setField(draft, 'inflows', kept && joinOpenings(kept));
}

function withFactors(inflows: Inflows, list: VaryingList, id: string, factors: number[][]): Inflows {
  return mapFactors(inflows, FACTOR_FIELDS[list], (others, season, opening) =>
    withEntry(others, id, factors[season][opening]),
  );
}

/** Gives an item the pattern of the `model`'s factors, with another spread. */
function following(theCase: Case, list: VaryingList, id: string, model: string, spread: number): Case {
  const scale = spread / (variationOf(theCase, list, model)?.spread ?? 1);
  const factors = factorsBySeason(theCase.inflows, list, model).map((season) =>
    season.map((factor) => Number((1 + (factor - 1) * scale).toFixed(6))),
  );
  return { ...theCase, inflows: theCase.inflows && withFactors(theCase.inflows, list, id, factors) };
}

/** Each opening becomes a high one and a low one, with the same inflows. */
function independently(inflows: Inflows, list: VaryingList, id: string, spread: number): Inflows {
  const stepsFor = (openings: number) => (openings > 1 ? [1, -1] : [1, 0, -1]);
  const factors = factorsBySeason(inflows, list, id).map((season) =>
    season.flatMap(() => stepsFor(season.length).map((step) => tidy(1 + step * spread))),
  );
  const split = splitOpenings(inflows, (openings) => stepsFor(openings).length);
  return withFactors(split, list, id, factors);
}

/** A spread of 0 ends the variation. */
export function withVariation(
  theCase: Case,
  list: VaryingList,
  id: string,
  { spread, whenDry }: Variation,
): Case {
  const leansSo = (item: string) => variationOf(theCase, list, item)?.whenDry === whenDry;
  if (spread > 0 && leansSo(id)) return following(theCase, list, id, id, spread);
  const plain = { ...theCase };
  dropVariation(plain, list, id);
  if (spread === 0) return plain;

  const { inflows = { kind: 'scenarios', seasons: [[{ inflow: {} }]] } } = plain;
  if (whenDry === 'neither') {
    // Farms share one wind, and buses one demand, or each would double the openings again.
    const model = [...idsWithFactor(inflows, FACTOR_FIELDS[list])].find(leansSo);
    if (model !== undefined) return following(plain, list, id, model, spread);
    return { ...plain, inflows: independently(inflows, list, id, spread) };
  }
  const roomy = splitOpenings(inflows, (openings) => (openings > 1 ? 1 : LEAST_OPENINGS));
  const tie = { spread: whenDry === 'more' ? spread : -spread, hydros: riversAt(theCase, list, id) };
  return { ...plain, inflows: spreadFactors(roomy, FACTOR_FIELDS[list], id, tie) };
}
