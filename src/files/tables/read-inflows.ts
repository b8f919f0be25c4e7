import { carryFactors, itemsOf, type Case, type Inflows } from '../../engine/case';
import { quote, refuse } from '../../engine/basics';
import { atRow } from '../grid';
import { withFactors } from './factor-columns';
import { isOpening, type InflowEntry, type Term } from './inflow-entries';

function withTerm(entries: InflowEntry[], term: Term): InflowEntry[] {
  return entries.filter((entry) => entry.term === term).sort((a, b) => (a.number ?? 0) - (b.number ?? 0));
}

function everyValue({ row, values }: InflowEntry): Record<string, number> {
  const missing = { en: 'a number is missing', pt: 'falta um número' };
  return Object.fromEntries([...values].map(([id, value]) => [id, value ?? refuse(atRow(row, missing, id))]));
}

/** Each hydro's lags, which stop at its first empty cell. */
function lagsOf(entries: InflowEntry[], hydros: string[]): Record<string, number[]> {
  const lags = new Map(hydros.map((id) => [id, [] as number[]]));
  for (const [index, { row, number = index + 1, values }] of entries.entries()) {
    for (const [id, list] of lags) {
      const value = values.get(id);
      if (value === undefined || list.push(value) === number) continue;
      const cause = {
        en: 'the lags must run 1, 2, 3… with none left out',
        pt: 'as defasagens devem seguir 1, 2, 3… sem falhas',
      };
      refuse(atRow(row, cause, id));
    }
  }
  return Object.fromEntries(lags);
}

function bySeason(entries: InflowEntry[]): InflowEntry[][] {
  const seasons: InflowEntry[][] = [];
  for (const entry of entries) (seasons[entry.season - 1] ??= []).push(entry);
  return Array.from(seasons, (own = []) => own);
}

function needed(entries: InflowEntry[], term: Term, season: number): InflowEntry[] {
  const found = withTerm(entries, term);
  if (found.length > 0) return found;
  return refuse({
    en: `Season ${season + 1} has no ${quote(term)} row.`,
    pt: `O período ${season + 1} não tem linha ${quote(term)}.`,
  });
}

const chanceOf = ({ probability }: InflowEntry) => (probability === undefined ? {} : { probability });

function refuseMix({ row, term }: InflowEntry, other: Term): never {
  refuse(
    atRow(row, {
      en: `a ${quote(term)} row can’t be in one table with ${quote(other)} rows`,
      pt: `uma linha ${quote(term)} não pode estar na mesma tabela que linhas ${quote(other)}`,
    }),
  );
}

function assembleInflows(entries: InflowEntry[], hydros: string[]): Inflows {
  const has = (term: Term) => entries.some((entry) => entry.term === term);
  if (has('inflow')) {
    for (const entry of entries) if (entry.term !== 'inflow') refuseMix(entry, 'inflow');
    const seasons = bySeason(entries).map((own, season) =>
      needed(own, 'inflow', season).map((entry) => ({ ...chanceOf(entry), inflow: everyValue(entry) })),
    );
    return { kind: 'scenarios', seasons };
  }

  const noise = has('additive noise') ? 'additive' : 'multiplicative';
  const [stray] = noise === 'additive' ? withTerm(entries, 'multiplicative noise') : [];
  if (stray) refuseMix(stray, 'additive noise');
  const seasons = bySeason(entries).map((own, season) => {
    const [mean, second] = needed(own, 'mean', season);
    if (second)
      refuse(atRow(second.row, { en: 'this season already has a mean', pt: 'este período já tem média' }));
    return {
      mean: everyValue(mean),
      phi: lagsOf(withTerm(own, 'phi'), hydros),
      openings: needed(own, `${noise} noise`, season).map((entry) => ({
        ...chanceOf(entry),
        noise: everyValue(entry),
      })),
    };
  });
  return { kind: 'par', noise, initial: lagsOf(withTerm(entries, 'initial'), hydros), seasons };
}

/** The inflow model that the rows describe, not yet validated. Factors that have no column are carried over. */
export function readInflows(entries: InflowEntry[], theCase: Case): Inflows {
  const hydros = itemsOf(theCase, 'hydros').map(({ id }) => id);
  const carried = carryFactors(theCase.inflows, assembleInflows(entries, hydros), hydros, true);
  const openings = bySeason(entries.filter(({ term }) => isOpening(term))).map((own) =>
    withTerm(own, own[0].term),
  );
  return [...entries[0].factors.keys()].reduce(
    (inflows, column) =>
      withFactors(inflows, column, (season, opening) => openings[season][opening].factors.get(column)),
    carried,
  );
}
