import {
  cyclic,
  neutralNoise,
  unstatedProbability,
  type Inflows,
  type ParInflows,
  type ScenarioInflows,
} from '../../../../engine/case';
import { entryOf, mapValues, setAt, tidy, type Path } from '../../../../engine/basics';

/** The same openings as a PAR model whose lag weights are all zero, ready to be edited. */
export function toPar({ seasons }: ScenarioInflows): ParInflows {
  const models = seasons.map((openings) => {
    const rest = unstatedProbability(openings);
    const mean = mapValues(openings[0].inflow, (_flow, hydro) =>
      tidy(
        openings.reduce(
          (sum, { probability = rest, inflow }) => sum + probability * (entryOf(inflow, hydro) ?? 0),
          0,
        ),
      ),
    );
    return {
      mean,
      phi: mapValues(mean, () => [0]),
      openings: openings.map(({ inflow, ...opening }) => ({
        ...opening,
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
    openings.map(({ noise, ...opening }) => ({
      ...opening,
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
  const padded = (lags: number[], filler: number) =>
    Array.from({ length: order }, (_, lag) => lags[lag] ?? filler);
  const known = (hydro: string) => entryOf(model.initial, hydro) ?? [];
  return {
    ...model,
    initial: mapValues(model.seasons[0].mean, (mean, hydro) =>
      padded(known(hydro), known(hydro).at(-1) ?? mean),
    ),
    seasons: model.seasons.map((season) => ({
      ...season,
      phi: mapValues(season.mean, (_mean, hydro) => padded(entryOf(season.phi, hydro) ?? [], 0)),
    })),
  };
}

/** Repeats the seasons from the first on, or drops the last ones. */
export function withSeasons(inflows: Inflows, count: number): Inflows {
  return setAt(inflows, ['seasons'], resize<unknown>(inflows.seasons, count));
}

/** Where a season keeps its openings. */
export function openingsPath({ kind }: Inflows, season: number): Path {
  return kind === 'par' ? ['seasons', season, 'openings'] : ['seasons', season];
}

/** The openings of a season after one was added or deleted: what probabilities they had no longer add up. */
export function equallyLikely(openings: { probability?: number }[]): object[] {
  return openings.map(({ probability, ...opening }) => opening);
}

export function resize<T>(entries: readonly T[], length: number): T[] {
  return Array.from({ length }, (_, index) => cyclic(entries, index));
}

/** The most lags that any hydro has in any season. */
export function orderOf({ seasons }: ParInflows): number {
  return seasons
    .flatMap(({ phi }) => Object.values(phi))
    .reduce((most, lags) => Math.max(most, lags.length), 0);
}
