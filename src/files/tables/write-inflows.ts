import type { Case } from '../../engine';
import type { CsvValue } from '../csv';

/** Every kind of inflow model in one layout: what the row is, and then a column per hydro. */
export function inflowRows({ inflows, hydros = [] }: Case): CsvValue[][] {
  const ids = hydros.map(({ id }) => id);
  const header = ['term', 'season', 'number', 'probability', ...ids];
  const across = (entries: Record<string, number>) => ids.map((id) => entries[id]);
  const lagRows = (term: string, season: number | null, lags: Record<string, number[]>) =>
    Array.from({ length: Math.max(0, ...ids.map((id) => lags[id].length)) }, (_, lag) => [
      ...[term, season, lag + 1, null],
      ...ids.map((id) => lags[id][lag]),
    ]);

  if (inflows?.kind !== 'par') {
    const rows = (inflows?.seasons ?? []).flatMap((openings, season) =>
      openings.map(({ probability, inflow }, index) => [
        'inflow',
        season + 1,
        index + 1,
        probability,
        ...across(inflow),
      ]),
    );
    return [header, ...rows];
  }
  const seasonRows = inflows.seasons.flatMap(({ mean, phi, openings }, season) => [
    ['mean', season + 1, null, null, ...across(mean)],
    ...lagRows('phi', season + 1, phi),
    ...openings.map(({ probability, noise }, index) => [
      ...[`${inflows.noise} noise`, season + 1, index + 1, probability],
      ...across(noise),
    ]),
  ]);
  return [header, ...lagRows('initial', null, inflows.initial), ...seasonRows];
}
