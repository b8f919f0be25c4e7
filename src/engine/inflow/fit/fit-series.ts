import { cyclic } from '../../case/series';
import { boundedLeastSquares, leastSquares, weightedSum, type Sample } from './least-squares';
import { HIGHEST_ORDER, type Noise } from './options';
import { acrossYears, type RecordSeries } from './record';
import { meanOf, seasonalStatistics, present } from './statistics';

export interface SeasonFit {
  mean: number;
  phi: number[];
  /** By year: the inflow less, or over, its forecast. Null where it or one of its lags is missing. */
  residuals: (number | null)[];
  /** Whether plain least squares was overruled to keep the inflow from going negative. */
  bounded: boolean;
}

/** A series less its seasons' means, over their scales. */
interface Departures {
  values: (number | null)[];
  seasons: number;
}

const HIGHEST_PICKED_ORDER = 6;
const YEARS_PER_PICKED_LAG = 5;

/**
 * With each inflow taken as a share of its season's mean, the forecast is `(1 − Σ weights) + Σ weight × lag`.
 * If no weight is negative and they add up to less than 1, it is positive for any lags that aren't negative,
 * and so is every inflow after it. The margin absorbs rounding, and keeps inflow over forecast finite.
 */
const MOST_TOTAL_WEIGHT = 0.99;

function staysPositive(weights: number[]): boolean {
  return weights.every((weight) => weight >= 0) && weights.reduce((a, b) => a + b, 0) <= MOST_TOTAL_WEIGHT;
}

function regress(samples: Sample[], order: number, noise: Noise): { weights: number[]; bounded: boolean } {
  const weights = leastSquares(samples, order);
  if (noise === 'additive' || staysPositive(weights)) return { weights, bounded: false };
  return { weights: boundedLeastSquares(samples, order, MOST_TOTAL_WEIGHT), bounded: true };
}

/** By year; null where the season or one of its lags is missing. */
function samplesOf({ values, seasons }: Departures, season: number, order: number): (Sample | null)[] {
  return acrossYears(values, season, seasons).map((value, year) => {
    const at = year * seasons + season;
    const lags = present(values.slice(Math.max(at - order, 0), at)).reverse();
    return value === null || lags.length < order ? null : { value, lags };
  });
}

/** The order with the lowest Bayesian information criterion, all judged on the same years. */
function pickOrder(departures: Departures, season: number, noise: Noise): number {
  let highest = HIGHEST_PICKED_ORDER;
  const usable = () => present(samplesOf(departures, season, highest));
  while (highest > 1 && usable().length < highest * YEARS_PER_PICKED_LAG) highest--;
  const samples = usable();
  const scores = Array.from({ length: highest + 1 }, (_, order) => {
    const { weights } = regress(samples, order, noise);
    const error = meanOf(samples.map(({ value, lags }) => (value - weightedSum(weights, lags)) ** 2));
    // Without the floor, rounding errors would rank fits that are all exact.
    return samples.length * Math.log(Math.max(error, 1e-20)) + order * Math.log(samples.length);
  });
  return Math.max(0, scores.indexOf(Math.min(...scores)));
}

/** Regresses each season's departure from its mean on those of the seasons before. */
export function fitSeries(
  series: RecordSeries,
  seasons: number,
  order: number | 'auto',
  noise: Noise,
): SeasonFit[] {
  const statistics = seasonalStatistics(series, seasons);
  const scales = statistics.map(({ mean, spread }) => (noise === 'additive' || spread === 0 ? spread : mean));
  const values = series.values.map((value, index) => {
    const [{ mean }, scale] = [cyclic(statistics, index), cyclic(scales, index)];
    return value === null ? null : scale && (value - mean) / scale;
  });
  const departures = { values, seasons };

  return statistics.map(({ mean }, season) => {
    const lagCount = order === 'auto' ? pickOrder(departures, season, noise) : order;
    const samples = samplesOf(departures, season, lagCount);
    const { weights, bounded } = regress(present(samples), lagCount, noise);
    const residuals = samples.map((sample) => {
      if (!sample) return null;
      const forecast = weightedSum(weights, sample.lags);
      return noise === 'additive'
        ? (sample.value - forecast) * scales[season]
        : (1 + sample.value) / (1 + forecast);
    });
    const phi = weights.map((weight, lag) => {
      const lagScale = cyclic(scales, season - lag - 1);
      return lagScale && (weight * scales[season]) / lagScale;
    });
    return { mean, phi, residuals, bounded };
  });
}

/** Whether a departure from the means dies away, as it must for the model to be of use over a long horizon. */
export function isStable(seasons: SeasonFit[]): boolean {
  const lags = Array.from({ length: HIGHEST_ORDER }, (_, lag) => 1 / (lag + 1));
  for (let step = 0; step < 200 * seasons.length; step++) {
    lags.unshift(weightedSum(cyclic(seasons, step).phi, lags));
    lags.pop();
  }
  return lags.every((departure) => Math.abs(departure) < 1);
}
