import type { System } from '../model/system';
import type { Fan, Simulation } from '../results/results';
import { chanceOf, estimate, percentiles } from '../results/statistics';
import { joinArrays } from '../basics/typed-arrays';
import { buildBreakdown } from './breakdown';
import type { PathRecords } from './path-records';
import { eachSeries } from './series';
import { mergeWarnings } from './slack-log';

const LEVELS = { p5: 0.05, p25: 0.25, p50: 0.5, p75: 0.75, p95: 0.95 };
const LEVEL_NAMES = Object.keys(LEVELS) as (keyof typeof LEVELS)[];

/** Turns the records of all the paths, in order, into costs and fans. */
export function summarise(system: System, chunks: PathRecords[], exact: boolean): Simulation {
  const join = (part: 'weights' | 'costs' | 'fullCosts') => joinArrays(chunks.map((chunk) => chunk[part]));
  const weights = join('weights');
  const pathCosts = join('costs');
  const sumOverChunks = (read: (chunk: PathRecords) => number) =>
    chunks.reduce((sum, one) => sum + read(one), 0);
  const stages = [...Array(system.reportStages).keys()];
  let row = 0;
  const series = eachSeries(system, () =>
    buildFan(
      chunks,
      weights,
      stages.map(() => row++),
    ),
  );
  const hadDeficit = Float64Array.from(chunks.flatMap((chunk) => [...chunk.hadDeficit]));
  const { probability: deficitProbability, ...deficitRange } = chanceOf(hadDeficit, weights, exact);
  const finalShortfalls = (system.source.hydros ?? []).flatMap(({ id, finalTarget }, hydro) => {
    if (!finalTarget || !chunks[0].finalSums) return [];
    const total = (part: 'shortfall' | 'weight') =>
      sumOverChunks(({ finalSums }) => finalSums?.[part][hydro] ?? 0);
    return { hydro: id, storage: total('shortfall'), probability: Math.min(1, total('weight')) };
  });
  const cost = estimate(pathCosts, weights, exact);
  const operations = chunks.flatMap(({ operation }) => operation ?? []);

  return {
    cost,
    fullCost: estimate(join('fullCosts'), weights, exact),
    pathCosts,
    pathWeights: weights,
    exact,
    ...series,
    meanFlows: Array.from({ length: system.lineCount }, (_, line) =>
      stages.map((stage) => sumOverChunks(({ flowSums }) => flowSums[line * stages.length + stage])),
    ),
    ...(finalShortfalls.length > 0 && { finalShortfalls }),
    deficitProbability,
    deficitRange,
    warnings: mergeWarnings(
      system,
      chunks.flatMap(({ warnings }) => warnings),
    ),
    breakdown: buildBreakdown(system, operations, cost.mean),
  };
}

function buildFan(chunks: PathRecords[], weights: Float64Array, rows: number[]): Fan {
  const fan: Fan = { mean: [], p5: [], p25: [], p50: [], p75: [], p95: [] };
  const unequalWeights =
    !chunks[0].thinned && weights.some((weight) => weight !== weights[0]) ? weights : undefined;
  const kept = chunks.map((chunk) => chunk.thinned?.paths ?? chunk.weights.length);
  const values = new Float32Array(kept.reduce((sum, count) => sum + count));
  for (const row of rows) {
    let mean = 0;
    let path = 0;
    for (const [chunk, { series, thinned }] of chunks.entries()) {
      const count = kept[chunk];
      if (thinned) mean += thinned.sums[row];
      for (let at = row * count; at < (row + 1) * count; at++, path++) {
        values[path] = series[at];
        if (!thinned) mean += weights[path] * series[at];
      }
    }
    fan.mean.push(mean);
    percentiles(values, Object.values(LEVELS), unequalWeights).forEach((value, level) => {
      fan[LEVEL_NAMES[level]].push(value);
    });
  }
  return fan;
}
