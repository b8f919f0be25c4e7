import { tidy } from '../numbers';
import { FACTOR_FIELDS, hasFactors, idsWithFactor, openingsOf } from '../openings';
import { entryOf } from '../records';
import type { Case, Inflows } from '../schema';
import { spreadFactors } from './factors';
import { renameFactors } from './inflow-tables';
import { itemsOf, setField } from './items';

// Uncertain wind or demand as one number: the spread, which is positive if there is more of it in dry weather.

export type VaryingList = keyof typeof FACTOR_FIELDS;
export const VARYING_LISTS = Object.keys(FACTOR_FIELDS) as VaryingList[];

/** Low, middle and high. */
const LEAST_OPENINGS = 3;

/** An item's factor in every opening, season after season. */
export function factorsOf(inflows: Inflows | undefined, list: VaryingList, id: string): number[] {
  const openings = inflows?.seasons.flatMap((_, season) => openingsOf(inflows, season)) ?? [];
  return openings.map((opening) => entryOf(opening[FACTOR_FIELDS[list]], id) ?? 1);
}

/** The weather at an item is told by the rivers at its bus, or else by all. */
function spreadOver(inflows: Inflows, theCase: Case, list: VaryingList, id: string, spread: number): Inflows {
  const bus = list === 'buses' ? id : theCase.renewables?.find((farm) => farm.id === id)?.bus;
  const all = itemsOf(theCase, 'hydros');
  const local = all.filter((hydro) => hydro.bus === bus);
  const hydros = (local.length > 0 ? local : all).map((hydro) => hydro.id);
  return spreadFactors(inflows, FACTOR_FIELDS[list], id, { spread, hydros });
}

/** The furthest that any factor is from 1, signed by how the factors lean. */
export function variationOf(theCase: Case, list: VaryingList, id: string): number {
  const { inflows } = theCase;
  if (!inflows || !idsWithFactor(inflows, FACTOR_FIELDS[list]).has(id)) return 0;
  const factors = factorsOf(inflows, list, id);
  const dryness = factorsOf(spreadOver(inflows, theCase, list, id, 1), list, id);
  const lean = factors.reduce((sum, factor, at) => sum + (factor - 1) * (dryness[at] - 1), 0);
  const furthest = factors.reduce((most, factor) => Math.max(most, Math.abs(factor - 1)), 0);
  return tidy(Number(furthest.toFixed(10))) * (lean < 0 ? -1 : 1);
}

/** Changes a draft in place. Openings that held nothing but this item's factors go too. */
export function dropVariation(draft: Case, list: VaryingList, id: string): void {
  renameFactors(draft, list, (other) => (other === id ? undefined : other));
  if (!draft.hydros?.length && !hasFactors(draft.inflows)) setField(draft, 'inflows', undefined);
}

/** A lone opening has no room for variation, so it becomes several with the same inflows. */
function withRoom(inflows: Inflows = { kind: 'scenarios', seasons: [[{ inflow: {} }]] }): Inflows {
  const several = <T extends { probability?: number }>(openings: T[]) => {
    if (openings.length > 1) return openings;
    const lone = { ...openings[0] };
    delete lone.probability;
    return Array.from({ length: LEAST_OPENINGS }, () => lone);
  };
  if (inflows.kind === 'scenarios') return { ...inflows, seasons: inflows.seasons.map(several) };
  return {
    ...inflows,
    seasons: inflows.seasons.map((model) => ({ ...model, openings: several(model.openings) })),
  };
}

export function withVariation(theCase: Case, list: VaryingList, id: string, spread: number): Case {
  const varied = { ...theCase };
  if (spread === 0) dropVariation(varied, list, id);
  else varied.inflows = spreadOver(withRoom(theCase.inflows), theCase, list, id, spread);
  return varied;
}
