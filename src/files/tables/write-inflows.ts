import { entryOf } from '../../engine/basics';
import { FACTOR_FIELDS, type Case, type FactorField } from '../../engine/case';
import type { CsvValue } from '../csv';
import { factorColumns, factorHeading } from './factor-columns';

/** Every kind of inflow model in one layout: what the row is, and then a column per hydro and per factor. */
export function inflowRows(theCase: Case, factors = factorColumns(theCase)): CsvValue[][] {
  const { inflows, hydros = [] } = theCase;
  const ids = hydros.map(({ id }) => id);
  const header = ['term', 'season', 'number', 'probability', ...ids, ...factors.map(factorHeading)];
  const factorsIn = (opening: Partial<Record<FactorField, Record<string, number>>> = {}) =>
    factors.map(({ list, id }) => entryOf(opening[FACTOR_FIELDS[list]], id));
  const across = (entries: Record<string, number>) => ids.map((id) => entries[id]);
  const lagRows = (term: string, season: number | null, lags: Record<string, number[]>) =>
    Array.from({ length: Math.max(0, ...ids.map((id) => lags[id].length)) }, (_, lag) => [
      ...[term, season, lag + 1, null],
      ...ids.map((id) => lags[id][lag]),
      ...factorsIn(),
    ]);

  if (inflows?.kind !== 'par') {
    const rows = (inflows?.seasons ?? []).flatMap((openings, season) =>
      openings.map(({ probability, inflow, ...opening }, index) => [
        'inflow',
        season + 1,
        index + 1,
        probability,
        ...across(inflow),
        ...factorsIn(opening),
      ]),
    );
    return [header, ...rows];
  }
  const seasonRows = inflows.seasons.flatMap(({ mean, phi, openings }, season) => [
    ['mean', season + 1, null, null, ...across(mean), ...factorsIn()],
    ...lagRows('phi', season + 1, phi),
    ...openings.map(({ probability, noise, ...opening }, index) => [
      ...[`${inflows.noise} noise`, season + 1, index + 1, probability],
      ...across(noise),
      ...factorsIn(opening),
    ]),
  ]);
  return [header, ...lagRows('initial', null, inflows.initial), ...seasonRows];
}
