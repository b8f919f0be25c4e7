import type { Case, Inflows, ParInflows, ScenarioInflows } from '../schema';
import { entryOf, mapValues, withEntry } from './records';

/** Gets each table keyed by hydro, with the entry that means "no water" in it. */
type TableMap = <T>(table: Record<string, T>, dry: T, place: string) => Record<string, T>;

export function mapHydroTables(inflows: Inflows, map: TableMap): Inflows {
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

/** The same openings as a PAR model whose lag weights are all zero, ready to be edited. */
export function toPar({ seasons }: ScenarioInflows): ParInflows {
  const models = seasons.map((openings) => {
    const mean = mapValues(openings[0].inflow, (_flow, hydro) =>
      tidy(
        openings.reduce(
          (sum, { probability = 1 / openings.length, inflow }) =>
            sum + probability * (entryOf(inflow, hydro) ?? 0),
          0,
        ),
      ),
    );
    return {
      mean,
      phi: mapValues(mean, () => [0]),
      openings: openings.map(({ inflow, ...rest }) => ({
        ...rest,
        noise: mapValues(mean, (flow, hydro) => tidy((entryOf(inflow, hydro) ?? 0) - flow)),
      })),
    };
  });
  return {
    kind: 'par',
    noise: 'additive',
    initial: mapValues(models[0].mean, (flow) => [flow]),
    seasons: models,
  };
}

/** The openings that follow average inflows. The memory from stage to stage is lost. */
export function toScenarios(model: ParInflows): ScenarioInflows {
  const seasons = model.seasons.map(({ mean, openings }) =>
    openings.map(({ noise, ...rest }) => ({
      ...rest,
      inflow: mapValues(mean, (flow, hydro) => {
        const shock = entryOf(noise, hydro) ?? neutralNoise(model);
        return tidy(model.noise === 'additive' ? flow + shock : flow * shock);
      }),
    })),
  );
  return { kind: 'scenarios', seasons };
}

/** Restates the noise so that each opening gives the same inflow after average ones. */
export function withNoise(model: ParInflows, kind: ParInflows['noise']): ParInflows {
  if (kind === model.noise) return model;
  const seasons = model.seasons.map((season) => ({
    ...season,
    openings: season.openings.map((opening) => ({
      ...opening,
      noise: mapValues(opening.noise, (shock, hydro) => {
        const mean = entryOf(season.mean, hydro) ?? 0;
        if (kind === 'additive') return tidy(mean * (shock - 1));
        return mean === 0 ? 1 : tidy(1 + shock / mean);
      }),
    })),
  }));
  return { ...model, noise: kind, seasons };
}

/** Gives every hydro `order` lags. New lags weigh nothing, and start from the oldest known inflow. */
export function withOrder(model: ParInflows, order: number): ParInflows {
  const resize = (lags: number[], filler: number) =>
    Array.from({ length: order }, (_, lag) => lags[lag] ?? filler);
  const known = (hydro: string) => entryOf(model.initial, hydro) ?? [];
  return {
    ...model,
    initial: mapValues(model.seasons[0].mean, (mean, hydro) =>
      resize(known(hydro), known(hydro).at(-1) ?? mean),
    ),
    seasons: model.seasons.map((season) => ({
      ...season,
      phi: mapValues(season.mean, (_mean, hydro) => resize(entryOf(season.phi, hydro) ?? [], 0)),
    })),
  };
}

function tidy(value: number): number {
  return Number(value.toPrecision(12));
}
