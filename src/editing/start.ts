import { entryOf, inWords, isSame, mapValues, quote, refuse, setAt, tidy } from '../engine/basics';
import {
  caseCalendar,
  cyclic,
  hasRoomToStore,
  hasRules,
  itemsOf,
  noSuchHydro,
  parseCase,
  seasonOf,
  seriesIn,
  storageRange,
  withParts,
  type Case,
  type Horizon,
  type Hydro,
  type ParInflows,
} from '../engine/case';

/** One share for every hydro, or a share for each of some, by id. 0.35 is 35%. */
export type Shares = number | Record<string, number>;

/** Where a study starts from. What is left out stays as it is. */
export interface Start {
  /** The season of stage 1, from 1: in a monthly case, 4 is April. */
  season?: number;
  /** The calendar year of stage 1. */
  year?: number;
  /** How full the reservoirs are, from 0 at their minimum storage to 1 at their maximum. */
  full?: Shares;
  /** The inflows before stage 1, as a share of their own seasons' means. */
  inflow?: Shares;
}

/** The storage at which a reservoir is this full. */
function storageAt(share: number, hydro: Hydro, horizon: Horizon): number {
  const [least, most] = storageRange(hydro, horizon);
  // Rounding must not take a full reservoir over its brim.
  return share === 1 ? most : share === 0 ? least : tidy(least + share * (most - least));
}

/** What "35%" means in a field of storage. A level is a share of the room between the limits, and a limit of the maximum. */
export function storageFromShare(field: string, share: number, hydro: Hydro, horizon: Horizon): number {
  if (!(share >= 0 && share <= 1))
    refuse({
      en: 'a share of the storage must be from 0 to 100%',
      pt: 'uma fração do armazenamento deve ser de 0 a 100%',
    });
  const isLimit = field === 'minStorage' || field === 'maxStorage';
  return storageAt(share, isLimit ? { ...hydro, minStorage: 0 } : hydro, horizon);
}

export function startingShare(hydro: Hydro, horizon: Horizon): number {
  const [least, most] = storageRange(hydro, horizon);
  return (hydro.initialStorage - least) / (most - least);
}

/** The mean of the season that lies `lag` + 1 stages before the first. */
function normalInflow({ seasons }: ParInflows, horizon: Horizon, hydro: string, lag: number): number {
  return entryOf(cyclic(seasons, seasonOf(horizon, -1 - lag)).mean, hydro) ?? 0;
}

/** By hydro, for those whose inflow model remembers any: the past inflows over their seasons' means. */
export function recentInflows({ inflows, horizon }: Case): Map<string, number> {
  if (inflows?.kind !== 'par') return new Map();
  const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);
  return new Map(
    Object.entries(inflows.initial).flatMap(([hydro, lags]) => {
      const normal = total(lags.map((_, lag) => normalInflow(inflows, horizon, hydro, lag)));
      return normal > 0 ? [[hydro, total(lags) / normal] as const] : [];
    }),
  );
}

/** Sheds the rounding of a trip to another season and back. */
function settled(value: number): number {
  const short = Number(value.toPrecision(9));
  return isSame(short, value, 1e-12) ? short : tidy(value);
}

function mapPastInflows(
  theCase: Case,
  map: (past: number, normalIn: NormalIn, hydro: string) => number,
): Case {
  const { inflows } = theCase;
  if (inflows?.kind !== 'par') return theCase;
  const initial = mapValues(inflows.initial, (lags, hydro) =>
    lags.map((past, lag) => map(past, (horizon) => normalInflow(inflows, horizon, hydro, lag), hydro)),
  );
  return { ...theCase, inflows: { ...inflows, initial } };
}
type NormalIn = (horizon: Horizon) => number;

/** Spells keep their dates when stage 1 moves. One that began with the study still does. */
function withSpellsEarlier(theCase: Case, stages: number): Case {
  return [...seriesIn(theCase)].reduce((moved, [path, series]) => {
    if (!hasRules(series) || !series.spells) return moved;
    const spells = series.spells
      .map(({ from, to, value }) => ({
        from: from === 1 ? 1 : Math.max(1, from - stages),
        ...(to !== undefined && { to: to - stages }),
        value,
      }))
      .filter(({ to = 1 }) => to >= 1);
    return setAt(moved, path, withParts(series, { spells }));
  }, theCase);
}

/** The case from another season on. The past inflows stay as far from normal as they were. */
export function withFirstSeason(theCase: Case, season: number | undefined): Case {
  if ((season ?? 1) === (theCase.horizon.firstSeason ?? 1)) return theCase;
  const moved = setAt(theCase, ['horizon', 'firstSeason'], season);
  const flowing = mapPastInflows(moved, (past, normalIn) => {
    const [was, is] = [theCase.horizon, moved.horizon].map(normalIn);
    return was === is ? past : settled(was > 0 && is > 0 ? (past / was) * is : past - was + is);
  });
  return withSpellsEarlier(flowing, caseCalendar(moved).start - caseCalendar(theCase).start);
}

const SUBJECTS = {
  full: {
    name: { en: 'The starting storage', pt: 'O armazenamento inicial' },
    most: 1,
    lacking: { en: 'has no room to store water', pt: 'não tem como armazenar água' },
    none: { en: 'The case has no reservoir to fill.', pt: 'O caso não tem reservatório a encher.' },
  },
  inflow: {
    name: { en: 'The recent inflow', pt: 'A afluência recente' },
    most: 10,
    lacking: { en: 'has no past inflow in the model', pt: 'não tem afluência passada no modelo' },
    none: {
      en: 'The case’s inflows don’t depend on past ones, so the recent inflow changes nothing. Fit a PAR model first.',
      pt: 'As afluências do caso não dependem das passadas, e a afluência recente nada muda. Ajuste antes um modelo PAR.',
    },
  },
};

/** A share for each hydro that is meant, or a refusal. `able` are those that can have one. */
function sharesByHydro(theCase: Case, subject: keyof typeof SUBJECTS, shares: Shares, able: string[]) {
  const { name, most, lacking, none } = SUBJECTS[subject];
  if (able.length === 0) refuse(none);
  const ids = itemsOf(theCase, 'hydros').map(({ id }) => id);
  const given = new Map(typeof shares === 'number' ? able.map((id) => [id, shares]) : Object.entries(shares));
  for (const [id, share] of given) {
    if (!ids.includes(id)) refuse(noSuchHydro(id, ids));
    if (!able.includes(id)) refuse(mapValues(lacking, (words) => `${quote(id)} ${words}`) as typeof lacking);
    if (typeof share === 'number' && share >= 0 && share <= most) continue;
    refuse(
      inWords((n) => ({
        en: `${name.en} of ${quote(id)} must be from 0 to ${n(100 * most)}%, not ${n(tidy(100 * share))}%`,
        pt: `${name.pt} de ${quote(id)} deve ser de 0 a ${n(100 * most)}%, e não ${n(tidy(100 * share))}%`,
      })),
    );
  }
  return given;
}

/** The case from another starting point, valid, or an `InputError`. */
export function withStart(theCase: Case, { season, year, full, inflow }: Start): Case {
  // A season that is no season must be refused before anything is looked up by it.
  if (season !== undefined) parseCase(setAt(theCase, ['horizon', 'firstSeason'], season));
  let started = season === undefined ? theCase : withFirstSeason(theCase, season);
  if (year !== undefined) started = setAt(started, ['horizon', 'firstYear'], year);
  const { horizon, hydros = [] } = started;
  if (full !== undefined) {
    const reservoirs = hydros.filter(hasRoomToStore).map(({ id }) => id);
    const shares = sharesByHydro(started, 'full', full, reservoirs);
    const filled = hydros.map((hydro) => {
      const share = shares.get(hydro.id);
      return share === undefined ? hydro : { ...hydro, initialStorage: storageAt(share, hydro, horizon) };
    });
    started = { ...started, hydros: filled };
  }
  if (inflow !== undefined) {
    const shares = sharesByHydro(started, 'inflow', inflow, [...recentInflows(started).keys()]);
    started = mapPastInflows(started, (past, normalIn, hydro) => {
      const share = shares.get(hydro);
      return share === undefined ? past : tidy(share * normalIn(horizon));
    });
  }
  return parseCase(started);
}
