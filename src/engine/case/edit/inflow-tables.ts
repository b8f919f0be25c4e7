import { withEntry, entryOf } from '../records';
import type { Case, Inflows, ParInflows } from '../schema';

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
  return mapHydroTables(inflows, (table) =>
    Object.fromEntries(
      Object.entries(table).flatMap(([hydro, entry]) => {
        const name = nameOf(hydro);
        return name === undefined ? [] : [[name, entry]];
      }),
    ),
  );
}
