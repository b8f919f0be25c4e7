import type { System } from '../model/system';
import { QUANTITIES, type Fan, type Simulation } from '../results/results';
import { estimate, percentiles } from '../results/statistics';
import { joinArrays } from '../basics/typed-arrays';
import { addedSeries } from './added-series';
import { buildBreakdown } from './breakdown';
import { firstAddedRow, seriesRow, type PathRecords } from './path-records';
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
  const fansOf = (quantity: number) =>
    Array.from({ length: system.busCount + 1 }, (_, region) =>
      buildFan(
        chunks,
        weights,
        stages.map((stage) => seriesRow(system, quantity, region, stage)),
      ),
    );
  const deficitWeight = sumOverChunks((chunk) =>
    chunk.weights.reduce((sum, weight, path) => sum + weight * chunk.hadDeficit[path], 0),
  );
  let row = firstAddedRow(system);
  const added = addedSeries(system, () =>
    buildFan(
      chunks,
      weights,
      stages.map(() => row++),
    ),
  );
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
    fans: Object.fromEntries(
      QUANTITIES.map((name, quantity) => [name, fansOf(quantity)]),
    ) as Simulation['fans'],
    meanFlows: Array.from({ length: system.lineCount }, (_, line) =>
      stages.map((stage) => sumOverChunks(({ flowSums }) => flowSums[line * stages.length + stage])),
    ),
    ...added,
    ...(finalShortfalls.length > 0 && { finalShortfalls }),
    deficitProbability: Math.min(1, deficitWeight),
    warnings: mergeWarnings(chunks.flatMap(({ warnings }) => warnings)),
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
