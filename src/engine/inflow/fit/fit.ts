import type { Inflows, ParInflows } from '../../case/schema';
import { cyclic } from '../../case/series';
import { checkRecord, refuseShort, refuseUnstable, yearsNeeded } from './checks';
import { fitSeries, isStable, type MonthFit, type Noise } from './fit-series';
import type { FitOptions } from './options';
import { acrossYears, MONTHS, yearCount, type InflowRecord } from './record';
import { meanOf, present } from './statistics';

export interface Fit {
  /** Keyed by the names of the record's series. Season 1 is January. */
  inflows: Inflows;
  /** Where in the record the latest starting inflow is, unless the model starts from means or has no lags. */
  startsAfter?: number;
  /** The months, by series, in which the weights were bounded to keep the inflow from going negative. */
  bounded: { name: string; months: number[] }[];
}

const MONTH_INDICES = Array.from({ length: MONTHS }, (_, month) => month);

/** Far more digits than any record has, and few enough to keep a case short. */
const round = (value: number) => Number(value.toPrecision(8)) + 0;

function keyed<T>({ series }: InflowRecord, valueOf: (series: number) => T): Record<string, T> {
  return Object.fromEntries(series.map(({ name }, index) => [name, valueOf(index)]));
}

/** Each series' values in the years that all of them have, so that an opening is one real year everywhere. */
function sharedYears(
  record: InflowRecord,
  bySeries: (number | null)[][],
  month: number,
  needed: number,
): number[][] {
  const shared = bySeries[0].map((_, year) => bySeries.every((values) => values[year] !== null));
  const kept = bySeries.map((values) => present(values.filter((_, year) => shared[year])));
  if (kept[0].length >= needed) return kept;
  const isLacking = (value: number | null, year: number) =>
    value === null && bySeries.some((other) => other[year] !== null);
  const gappy = record.series.filter((_, series) => bySeries[series].some(isLacking)).map(({ name }) => name);
  return refuseShort(month, kept[0].length, needed, gappy);
}

function historicalScenarios(record: InflowRecord): Fit {
  const seasons = MONTH_INDICES.map((month) => {
    const flows = sharedYears(
      record,
      record.series.map(({ values }) => acrossYears(values, month)),
      month,
      yearsNeeded(0),
    );
    return flows[0].map((_, year) => ({ inflow: keyed(record, (series) => round(flows[series][year])) }));
  });
  return { inflows: { kind: 'scenarios', seasons }, bounded: [] };
}

/** Residuals that average 0, or 1 as factors, leave the model with the record's monthly means. */
function centre(residuals: number[], noise: Noise): number[] {
  const mean = meanOf(residuals);
  return residuals.map((residual) =>
    noise === 'additive' ? residual - mean : mean > 0 ? residual / mean : 1,
  );
}

function parSeason(
  record: InflowRecord,
  fits: MonthFit[],
  month: number,
  noise: Noise,
): ParInflows['seasons'][number] {
  const order = Math.max(...fits.map(({ phi }) => phi.length));
  const residuals = sharedYears(
    record,
    fits.map((fit) => fit.residuals),
    month,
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

/** The latest place in the record that falls in `month` and has `lagCount` values up to it in every series. */
function latestComplete(record: InflowRecord, month: number, lagCount: number): number | undefined {
  for (let index = (yearCount(record) - 1) * MONTHS + month; index >= lagCount - 1; index -= MONTHS) {
    const [start, end] = [index + 1 - lagCount, index + 1];
    if (record.series.every(({ values }) => !values.slice(start, end).includes(null))) return index;
  }
  return undefined;
}

/** A case's inflow model from a record, or an `InputError`. `firstSeason` is the month of stage 1, from 1. */
export function fitInflows(record: InflowRecord, options: FitOptions, firstSeason = 1): Fit {
  const { model, order, noise, start } = options;
  checkRecord(record, options);
  if (model === 'scenarios') return historicalScenarios(record);

  const fits = record.series.map((series) => fitSeries(series, order, noise));
  const seasons = MONTH_INDICES.map((month) =>
    parSeason(
      record,
      fits.map((own) => own[month]),
      month,
      noise,
    ),
  );
  const unstable = noise === 'additive' ? record.series.filter((_, series) => !isStable(fits[series])) : [];
  if (unstable.length > 0) refuseUnstable(unstable.map(({ name }) => name));

  const lagCounts = fits.map((months) => Math.max(...months.map(({ phi }) => phi.length)));
  const [monthBefore, mostLags] = [cyclic(MONTH_INDICES, firstSeason - 2), Math.max(...lagCounts)];
  const startsAfter =
    start === 'record' && mostLags > 0 ? latestComplete(record, monthBefore, mostLags) : undefined;
  const pastInflow = (series: number, lag: number) =>
    startsAfter === undefined
      ? cyclic(fits[series], monthBefore - lag).mean
      : Number(record.series[series].values[startsAfter - lag]);
  const initial = keyed(record, (series) =>
    Array.from({ length: lagCounts[series] }, (_, lag) => round(pastInflow(series, lag))),
  );

  const bounded = record.series
    .map(({ name }, series) => ({
      name,
      months: MONTH_INDICES.filter((month) => fits[series][month].bounded),
    }))
    .filter(({ months }) => months.length > 0);
  return { inflows: { kind: 'par', noise, initial, seasons }, startsAfter, bounded };
}
