import { FACTOR_FIELDS, idsWithFactor, openingsOf, type CaseOpening, type FactorField } from './openings';
import { withEntry, entryOf } from '../basics/records';
import type { Case, Inflows, ParInflows } from './schema';
import type { ListName } from './lists';

/** Gets each table keyed by hydro, with the entry that means "no water" in it. */
type TableMap = <T>(table: Record<string, T>, dry: T, place: string) => Record<string, T>;

function mapHydroTables(inflows: Inflows, map: TableMap): Inflows {
  if (inflows.kind === 'scenarios') {
    const seasons = inflows.seasons.map((openings, season) =>
      openings.map((opening, index) => ({
        ...opening,
        inflow: map(opening.inflow, 0, `inflow ${season} ${index}`),
      })),
    );
    return { ...inflows, seasons };
  }
  const zeros = (lags: Record<string, number[]>) => (Object.values(lags)[0] ?? []).map(() => 0);
  return {
    ...inflows,
    initial: map(inflows.initial, zeros(inflows.initial), 'initial'),
    seasons: inflows.seasons.map(({ mean, phi, openings }, season) => ({
      mean: map(mean, 0, `mean ${season}`),
      phi: map(phi, zeros(phi), `phi ${season}`),
      openings: openings.map((opening, index) => ({
        ...opening,
        noise: map(opening.noise, neutralNoise(inflows), `noise ${season} ${index}`),
      })),
    })),
  };
}

export function neutralNoise({ noise }: Pick<ParInflows, 'noise'>): number {
  return noise === 'additive' ? 0 : 1;
}

/** Gives a hydro the inflows that `source.hydro` has in `source.inflows`, and none where it has none. */
export function addInflows(draft: Case, hydro: string, source?: { inflows?: Inflows; hydro: string }): void {
  const copied = new Map<string, unknown>();
  if (source?.inflows) {
    mapHydroTables(source.inflows, (table, _dry, place) => {
      copied.set(place, entryOf(table, source.hydro));
      return table;
    });
  }
  const start = source?.inflows && mapHydroTables(source.inflows, () => ({}));
  draft.inflows = mapHydroTables(
    draft.inflows ?? start ?? { kind: 'scenarios', seasons: [[{ inflow: {} }]] },
    (table, dry, place) => withEntry(table, hydro, (copied.get(place) as typeof dry | undefined) ?? dry),
  );
}

/** Renames each hydro's entries, and drops those that get no name. */
export function renameInflows(inflows: Inflows, nameOf: (hydro: string) => string | undefined): Inflows {
  return mapHydroTables(inflows, (table) => renameKeys(table, nameOf));
}

function renameKeys<T>(
  table: Record<string, T>,
  nameOf: (id: string) => string | undefined,
): Record<string, T> {
  return Object.fromEntries(
    Object.entries(table).flatMap(([id, entry]) => {
      const name = nameOf(id);
      return name === undefined ? [] : [[name, entry]];
    }),
  );
}

/** The inflows with other openings in each season. */
export function mapSeasons(
  inflows: Inflows,
  map: <T extends CaseOpening>(openings: T[], season: number) => T[],
): Inflows {
  if (inflows.kind === 'scenarios') return { ...inflows, seasons: inflows.seasons.map(map) };
  const seasons = inflows.seasons.map((model, season) => ({
    ...model,
    openings: map(model.openings, season),
  }));
  return { ...inflows, seasons };
}

/** The inflows with one table of factors replaced in every opening. An empty table is left out. */
export function mapFactors(
  inflows: Inflows,
  field: FactorField,
  map: (factors: Record<string, number>, season: number, opening: number) => Record<string, number>,
): Inflows {
  return mapSeasons(inflows, (openings, season) =>
    openings.map((opening, index) => {
      const factors = map(opening[field] ?? {}, season, index);
      const mapped = { ...opening, [field]: factors };
      if (Object.keys(factors).length === 0) Reflect.deleteProperty(mapped, field);
      return mapped;
    }),
  );
}

const factorFieldOf = (list: ListName) => entryOf<FactorField>(FACTOR_FIELDS, list);

/** Renames the factors of a list's items, and drops those that get no name. */
export function renameFactors(
  draft: Pick<Case, 'inflows'>,
  list: ListName,
  nameOf: (id: string) => string | undefined,
): void {
  const field = factorFieldOf(list);
  if (!draft.inflows || !field || idsWithFactor(draft.inflows, field).size === 0) return;
  draft.inflows = mapFactors(draft.inflows, field, (factors) => renameKeys(factors, nameOf));
}

/** Gives an item the factors that `source.id` has in `source.inflows`, as far as the openings match. */
export function copyFactors(
  draft: Case,
  list: ListName,
  id: string,
  { inflows, id: sourceId }: { inflows?: Inflows; id: string },
): void {
  const field = factorFieldOf(list);
  if (!draft.inflows || !inflows || !field || !idsWithFactor(inflows, field).has(sourceId)) return;
  draft.inflows = mapFactors(draft.inflows, field, (factors, season, index) => {
    const opening = season < inflows.seasons.length ? openingsOf(inflows, season).at(index) : undefined;
    const factor = entryOf(opening?.[field], sourceId);
    return factor === undefined ? factors : withEntry(factors, id, factor);
  });
}
