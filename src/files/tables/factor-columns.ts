import {
  FACTOR_FIELDS,
  idsWithFactor,
  itemsOf,
  mapFactors,
  noSuchBus,
  noSuchRenewable,
  type Case,
  type Inflows,
} from '../../engine/case';
import { refuse, simplify } from '../../engine/basics';
import { VARYING_LISTS, type VaryingList } from '../../editing';
import { atRow, type Row } from '../grid';
import { idFinder } from './headed-grid';

/** A column of the inflow table that holds the factors of one bus or renewable. */
export interface FactorColumn {
  list: VaryingList;
  id: string;
}

const FACTOR_HEADING =
  /^(demand[\s_-]*factor|renewable[\s_-]*factor|wind[\s_-]*factor|fator[\s_-]*de[\s_-]*(?:demanda|vento))[\s_:-](.+)$/is;

export const factorHeading = ({ list, id }: FactorColumn) => `${FACTOR_FIELDS[list]} ${id}`;

export const isFactorHeading = (heading: string) => FACTOR_HEADING.test(heading);

/** The items that have a factor in any of the cases. */
export function factorColumns(...cases: Case[]): FactorColumn[] {
  return VARYING_LISTS.flatMap((list) => {
    const ids = cases.flatMap(({ inflows }) => [...idsWithFactor(inflows, FACTOR_FIELDS[list])]);
    return [...new Set(ids)].map((id) => ({ list, id }));
  });
}

/** Nothing for another kind of heading, and a refusal for an item that the case lacks. */
export function readFactorHeading(theCase: Case, header: Row, heading: string): FactorColumn | undefined {
  const [, kind, name] = FACTOR_HEADING.exec(heading) ?? [];
  if (name === undefined) return undefined;
  const list = simplify(kind).includes('demand') ? 'buses' : 'renewables';
  const ids = itemsOf(theCase, list).map(({ id }) => id);
  const id = idFinder(ids)(name);
  if (ids.includes(id)) return { list, id };
  return refuse(atRow(header.number, (list === 'buses' ? noSuchBus : noSuchRenewable)(id, ids), heading));
}

/** The inflows with one item's factors replaced. Where there is none, the opening has no entry. */
export function withFactors(
  inflows: Inflows,
  { list, id }: FactorColumn,
  factorAt: (season: number, opening: number) => number | undefined,
): Inflows {
  return mapFactors(inflows, FACTOR_FIELDS[list], (factors, season, opening) => {
    const factor = factorAt(season, opening);
    const others = Object.entries(factors).filter(([other]) => other !== id);
    return Object.fromEntries(factor === undefined ? others : [...others, [id, factor]]);
  });
}
