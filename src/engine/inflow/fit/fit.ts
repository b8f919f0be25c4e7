import type { Horizon, Inflows, ParInflows } from '../../case/schema';
import { cyclic } from '../../case/series';
import { checkRecord, refuseShort, refuseUnstable, yearsNeeded } from './checks';
import { fitSeries, isStable, type SeasonFit } from './fit-series';
import type { FitOptions, Noise } from './options';
import {
  acrossYears,
  lastYear,
  recordPeriod,
  seasonCount,
  seasonName,
  seasonsOf,
  withinYears,
  type InflowRecord,
  type Years,
} from './record';
import { meanOf, present } from './statistics';

export interface Fit {
  /** Keyed by the names of the record's series. Season 1 begins the year. */
  inflows: Inflows;
  /** Where in the whole record the latest starting inflow is, unless the model starts from means or has no lags. */
  startsAfter?: number;
  /** The seasons, by series, in which the weights were bounded to keep the inflow from going negative. */
  bounded: { name: string; seasons: number[] }[];
}

/** When the case begins. */
type Start = Pick<Horizon, 'firstSeason' | 'firstYear'>;

/** Far more digits than any record has, and few enough to keep a case short. */
const round = (value: number) => Number(value.toPrecision(8)) + 0;

function keyed<T>({ series }: InflowRecord, valueOf: (series: number) => T): Record<string, T> {
  return Object.fromEntries(series.map(({ name }, index) => [name, valueOf(index)]));
}

/** Each series' values in the years that all of them have, so that an opening is one real year everywhere. */
function sharedYears(
  record: InflowRecord,
  bySeries: (number | null)[][],
  season: number,
  needed: number,
): number[][] {
  const shared = bySeries[0].map((_, year) => bySeries.every((values) => values[year] !== null));
  const kept = bySeries.map((values) => present(values.filter((_, year) => shared[year])));
  if (kept[0].length >= needed) return kept;
  const isLacking = (value: number | null, year: number) =>
    value === null && bySeries.some((other) => other[year] !== null);
  const gappy = record.series.filter((_, series) => bySeries[series].some(isLacking)).map(({ name }) => name);
  return refuseShort(seasonName(recordPeriod(record), season), kept[0].length, needed, gappy);
}

function historicalScenarios(record: InflowRecord): Fit {
  const seasons = seasonsOf(record).map((season) => {
    const flows = sharedYears(
      record,
      record.series.map(({ values }) => acrossYears(values, season, seasonCount(record))),
      season,
      yearsNeeded(0),
    );
    return flows[0].map((_, year) => ({ inflow: keyed(record, (series) => round(flows[series][year])) }));
  });
  return { inflows: { kind: 'scenarios', seasons }, bounded: [] };
}

/** Residuals that average 0, or 1 as factors, leave the model with the record's seasonal means. */
function centre(residuals: number[], noise: Noise): number[] {
  const mean = meanOf(residuals);
  return residuals.map((residual) =>
    noise === 'additive' ? residual - mean : mean > 0 ? residual / mean : 1,
  );
}

function parSeason(
  record: InflowRecord,
  fits: SeasonFit[],
  season: number,
  noise: Noise,
): ParInflows['seasons'][number] {
  const order = Math.max(...fits.map(({ phi }) => phi.length));
  const residuals = sharedYears(
    record,
    fits.map((fit) => fit.residuals),
    season,
    yearsNeeded(order),
  );
  const centred = residuals.map((own) => centre(own, noise));
  return {
    mean: keyed(record, (series) => round(fits[series].mean)),
    phi: keyed(record, (series) => fits[series].phi.map(round)),
    openings: centred[0].map((_, year) => ({
      noise: keyed(record, (series) => round(centred[series][year])),
    })),
  };
}

/** The place in the record of the step before stage 1: in the case's own year if it can be, and else the latest. */
function findStart(
  record: InflowRecord,
  used: InflowRecord,
  { firstSeason = 1, firstYear }: Start,
  lags: number,
) {
  const seasons = seasonCount(record);
  const before = (year: number) => (year - record.firstYear) * seasons + ((firstSeason - 1) % seasons) - 1;
  const isComplete = (index: number, from: number, to: number) =>
    index + 1 - lags >= (from - record.firstYear) * seasons &&
    index < (to + 1 - record.firstYear) * seasons &&
    record.series.every(({ values }) => !values.slice(index + 1 - lags, index + 1).includes(null));
  if (firstYear !== undefined && isComplete(before(firstYear), record.firstYear, lastYear(record)))
    return before(firstYear);
  for (let year = lastYear(used) + 1; year >= used.firstYear; year--)
    if (isComplete(before(year), used.firstYear, lastYear(used))) return before(year);
  return undefined;
}

/** A case's inflow model from the chosen years of a record, or an `InputError`. */
export function fitInflows(whole: InflowRecord, options: FitOptions & Years, first: Start = {}): Fit {
  const { model, order, noise, start } = options;
  const record = withinYears(whole, options);
  checkRecord(record, options);
  if (model === 'scenarios') return historicalScenarios(record);

  const fits = record.series.map((series) => fitSeries(series, seasonCount(record), order, noise));
  const seasons = seasonsOf(record).map((season) =>
    parSeason(
      record,
      fits.map((own) => own[season]),
      season,
      noise,
    ),
  );
  const unstable = noise === 'additive' ? record.series.filter((_, series) => !isStable(fits[series])) : [];
  if (unstable.length > 0) refuseUnstable(unstable.map(({ name }) => name));

  const lagCounts = fits.map((own) => Math.max(...own.map(({ phi }) => phi.length)));
  const mostLags = Math.max(...lagCounts);
  const startsAfter =
    start === 'record' && mostLags > 0 ? findStart(whole, record, first, mostLags) : undefined;
  const pastInflow = (series: number, lag: number) =>
    startsAfter === undefined
      ? cyclic(fits[series], (first.firstSeason ?? 1) - 2 - lag).mean
      : Number(whole.series[series].values[startsAfter - lag]);
  const initial = keyed(record, (series) =>
    Array.from({ length: lagCounts[series] }, (_, lag) => round(pastInflow(series, lag))),
  );

  const bounded = record.series
    .map(({ name }, series) => ({
      name,
      seasons: seasonsOf(record).filter((season) => fits[series][season].bounded),
    }))
    .filter(({ seasons }) => seasons.length > 0);
  return { inflows: { kind: 'par', noise, initial, seasons }, startsAfter, bounded };
}
