import { refuse } from '../basics/message';
import type { Case } from '../case/schema';
import { System } from '../model/system';
import type { Chance, PolicyName } from '../results/results';
import { pickSeries, type SeriesName } from '../results/series-names';
import { chanceOf } from '../results/statistics';
import { eachSeries } from '../simulation/series';
import { revisit, type FinishedRun, type Revisiting } from './revisit';

/** Values are kept in single precision, so one within this share of a level is at it, and not past it. */
const AT_LEVEL = 1e-6;

/** What lies behind one fan. */
export interface PathValues {
  /** By reported stage, and then by path. */
  values: Float64Array[];
  weights: Float64Array;
  /** Whether the paths are the whole tree. */
  exact: boolean;
}

/** A level to be passed, in a span of stages that count from 1 and include both ends. */
export interface Threshold {
  side: 'above' | 'below';
  level: number;
  from: number;
  to: number;
}

export interface Chances {
  /** In each reported stage, whatever the span. */
  byStage: Chance[];
  /** In at least one stage of the span. */
  anyTime: Chance;
}

/** Throws an `InputError` if the case has no such series. */
export function findSeries(theCase: Case, name: SeriesName) {
  let count = 0;
  const { recorded, convert } = pickSeries(
    theCase,
    eachSeries(new System(theCase), () => count++),
    name,
  );
  if (recorded !== undefined) return { series: recorded, convert };
  const { quantity, ...place } = name;
  const where = Object.entries(place)
    .flatMap(([kind, id]) => (id === undefined ? [] : `${kind} “${id}”`))
    .join(', ');
  return refuse({
    en: `this case has no ${quantity} for ${where || 'the whole system'}`,
    pt: `este caso não tem ${quantity} para ${where || 'o sistema todo'}`,
  });
}

/** A series on each of the paths that a run simulated. */
export async function pathValues(
  run: FinishedRun,
  policy: PolicyName,
  name: SeriesName,
  work: Revisiting,
): Promise<PathValues> {
  const { series, convert = (value: number) => value } = findSeries(run.case, name);
  const [{ pathWeights: weights, exact, fans }] = Object.values(run.result.simulations);
  const [chunks] = await revisit(
    run,
    { policies: [policy] },
    ['series', (chunk) => ({ ...chunk, series })],
    work,
  );
  const stages = fans.spotPrice[0].mean.length;
  const values = Array.from({ length: stages }, (_, stage) => {
    const row = new Float64Array(weights.length);
    let first = 0;
    for (const chunk of chunks) {
      const count = chunk.length / stages;
      row.set(chunk.subarray(stage * count, (stage + 1) * count), first);
      first += count;
    }
    return row.map(convert);
  });
  return { values, weights, exact };
}

export function chancesOf(
  { values, weights, exact }: PathValues,
  { side, level, from, to }: Threshold,
): Chances {
  const sign = side === 'above' ? 1 : -1;
  const largest = values.reduce(
    (top, row) => row.reduce((most, value) => Math.max(most, Math.abs(value)), top),
    0,
  );
  const rounding = AT_LEVEL * Math.max(Math.abs(level), AT_LEVEL * largest);
  const passed = values.map((row) => row.map((value) => Number(sign * (value - level) > rounding)));
  const inSpan = passed.slice(from - 1, to);
  const ever = weights.map((_, path) => Number(inSpan.some((row) => row[path])));
  return {
    byStage: passed.map((row) => chanceOf(row, weights, exact)),
    anyTime: chanceOf(ever, weights, exact),
  };
}
