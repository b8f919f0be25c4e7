import type { InflowPath } from '../inflow/paths';
import type { SlackWarning } from '../results/results';
import { KINK_TOLERANCE } from './kinks';
import { OperationTally, type OperationSums } from './operation-tally';
import type { Operator } from './operator';
import { seriesReaders } from './series';
import { simulate, type Visitor } from './simulate';
import { SlackLog } from './slack-log';

/** What some paths went through under one policy. */
export interface PathRecords {
  weights: Float64Array;
  /** Discounted, over the reported stages and over the whole horizon. */
  costs: Float64Array;
  fullCosts: Float64Array;
  /** 1 for a path with a deficit in a reported stage. */
  hadDeficit: Uint8Array;
  /** A value for each path, in a row for each of `eachSeries` and each reported stage. Empty if only costs were asked for. */
  series: Float32Array;
  /** Present if `series` holds only some paths, which count alike: how many, and each row's weighted sum over all of them. */
  thinned?: { paths: number; sums: Float64Array };
  /** By hydro: the weighted shortfall from its final target, and the weight that fell short. Absent if the paths end early. */
  finalSums?: Record<'shortfall' | 'weight', Float64Array>;
  /** Weighted sums over the paths, by line and then reported stage. */
  flowSums: Float64Array;
  warnings: SlackWarning[];
  /** Absent if only costs were asked for. */
  operation?: OperationSums;
}

/** `stages` is for paths that end before the horizon does. */
export function recordPaths(
  operator: Operator,
  paths: InflowPath[],
  withSeries: boolean,
  stages?: number,
): PathRecords {
  const { system } = operator.model;
  const { reportStages, lineCount } = system;
  const readers = withSeries ? seriesReaders(system) : [];
  const rows = readers.length * reportStages;
  const byHydro = () => new Float64Array(system.reservoirs.length);
  const finalSums = { shortfall: byHydro(), weight: byHydro() };
  const records = {
    weights: Float64Array.from(paths, ({ weight }) => weight),
    costs: new Float64Array(paths.length),
    fullCosts: new Float64Array(paths.length),
    hadDeficit: new Uint8Array(paths.length),
    series: new Float32Array(rows * paths.length),
    finalSums: (stages ?? system.stages) === system.stages ? finalSums : undefined,
    flowSums: new Float64Array(lineCount * reportStages),
  };
  const discounts = Float64Array.from({ length: system.stages }, (_, stage) => system.discount ** stage);
  // A commitment that is meant just to meet demand may miss it by a hair, and that is no rationing.
  const nearlyMet = KINK_TOLERANCE * system.units.power;
  const slacks = new SlackLog(system);
  const tally = withSeries ? new OperationTally(system) : undefined;

  const record: Visitor = (path, stage, dispatch) => {
    const weight = records.weights[path];
    records.fullCosts[path] += discounts[stage] * dispatch.cost;
    slacks.record(path, weight, stage, dispatch);
    for (let hydro = 0; stage === system.stages - 1 && hydro < system.reservoirs.length; hydro++) {
      finalSums.shortfall[hydro] += weight * dispatch.finalShortfall[hydro];
      if (dispatch.finalShortfall[hydro] > 0) finalSums.weight[hydro] += weight;
    }
    if (stage >= reportStages) return;
    records.costs[path] = records.fullCosts[path];
    for (let bus = 0; bus < system.busCount; bus++) {
      if (dispatch.deficit[bus] + dispatch.unservedLoad[bus] > nearlyMet) records.hadDeficit[path] = 1;
    }
    for (let line = 0; line < lineCount; line++) {
      records.flowSums[line * reportStages + stage] += weight * dispatch.flows[line];
    }
    for (let series = 0; series < readers.length; series++)
      records.series[(series * reportStages + stage) * paths.length + path] = readers[series](dispatch);
    tally?.add(stage, weight, dispatch);
  };
  simulate(operator, paths, record, stages);
  return { ...records, warnings: slacks.warnings(), operation: tally?.finish() };
}

/** One of `eachSeries`, by reported stage and then by path. */
export function recordSeries(operator: Operator, paths: InflowPath[], series: number): Float32Array {
  const { system } = operator.model;
  const read = seriesReaders(system)[series];
  const values = new Float32Array(system.reportStages * paths.length);
  const record: Visitor = (path, stage, dispatch) => (values[stage * paths.length + path] = read(dispatch));
  simulate(operator, paths, record, system.reportStages);
  return values;
}

/** Percentiles need far fewer paths than the means of costs do, and their series take most of the memory. */
export function thinSeries(records: PathRecords, paths: number): PathRecords {
  const { series: whole, weights } = records;
  const rows = whole.length / weights.length;
  const series = new Float32Array(rows * paths);
  const sums = new Float64Array(rows);
  const kept = drawByWeight(weights, paths);
  for (let row = 0, at = 0; row < rows; row++) {
    for (let index = 0; index < paths; index++) series[row * paths + index] = whole[at + kept[index]];
    for (let path = 0; path < weights.length; path++, at++) sums[row] += weights[path] * whole[at];
  }
  return { ...records, series, thinned: { paths, sums } };
}

/** One path from each of `count` equal slices of the weight. The place within a slice varies, or it would fall into step with the weights. */
function drawByWeight(weights: Float64Array, count: number): number[] {
  const slice = weights.reduce((sum, weight) => sum + weight) / count;
  let [path, below] = [0, weights[0]];
  return Array.from({ length: count }, (_, index) => {
    const place = slice * (index + ((index * Math.SQRT2) % 1));
    while (below <= place && path + 1 < weights.length) below += weights[++path];
    return path;
  });
}
