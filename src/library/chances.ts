// The chance of passing a level, as the library returns it and `--json` prints it. Part of the public contract.
import * as z from 'zod';
import {
  chancesOf,
  findSeries,
  pathValues,
  type FinishedRun,
  type PathValues,
  type Threshold,
} from '../engine/analysis';
import { mapValues } from '../engine/basics';
import { parseCase, type Case } from '../engine/case';
import {
  METHODS,
  scopeOf,
  SERIES_QUANTITIES,
  type Chance,
  type EnginePool,
  type PolicyName,
  type SeriesName,
} from '../engine/study';
import {
  checkOptions,
  DEFAULT_METHODS,
  refuseInEnglish,
  runOptionsSchema,
  settingsFrom,
  type RunOptions,
  type SolveOptions,
} from './options';
import { runOn, withPool } from './run';

/** A fan, and a level to pass: give `above` or `below`. */
export interface ChanceQuestion extends SeriesName {
  above?: number;
  below?: number;
  /** The span's first and last stage, from 1. Default: all the reported ones. */
  from?: number;
  to?: number;
}

export interface ChanceOptions extends RunOptions {
  /** Of the consistent policy. With `hd` there is only the planning one. Default: `dh-aggregated`. */
  method?: (typeof METHODS)[number];
}

export interface PolicyChances {
  /** In at least one stage of the span. */
  anyTime: Chance;
  /** In each reported stage. */
  byStage: Chance[];
}

export interface ChancesResult extends Threshold {
  policies: Partial<Record<PolicyName, PolicyChances>>;
}

/** The same, with what lies behind it. */
export interface ChancesOnPaths extends ChancesResult {
  /** Each path's probability, and its value in each reported stage. */
  paths: Partial<Record<PolicyName, { probability: number; values: number[] }[]>>;
}

const stage = z.int().min(1).optional();
const questionSchema = z.strictObject({
  quantity: z.enum(SERIES_QUANTITIES),
  bus: z.string().optional(),
  hydro: z.string().optional(),
  block: z.string().optional(),
  above: z.number().optional(),
  below: z.number().optional(),
  from: stage,
  to: stage,
});

/** Refuses, before any training, a question that the case can't answer. */
export function checkQuestion(theCase: Case, question: ChanceQuestion, options: SolveOptions) {
  const { stages, reportStages = stages } = theCase.horizon;
  const { above, below, from = 1, to = reportStages, ...name } = checkOptions(questionSchema, question);
  const level = above ?? below;
  if (level === undefined || (above !== undefined && below !== undefined))
    refuseInEnglish('give one level, either above or below');
  if (to > reportStages) refuseInEnglish(`must be at most ${reportStages}, the last reported stage`, 'to');
  if (from > to) refuseInEnglish(`must be at most ${to}, where the span ends`, 'from');
  if (settingsFrom('study', options).paths === 0) refuseInEnglish('a chance needs simulated paths', 'paths');
  findSeries(theCase, name);
  const threshold: Threshold = { side: above === undefined ? 'below' : 'above', level, from, to };
  return { name, threshold };
}

export async function valuesByPolicy(run: FinishedRun, name: SeriesName, pool: EnginePool) {
  const values: Record<string, PathValues> = {};
  for (const policy of Object.keys(run.result.simulations) as PolicyName[])
    values[policy] = await pathValues(run, policy, name, { pool });
  return values;
}

export function chancesResult(values: Record<string, PathValues>, threshold: Threshold): ChancesResult {
  return { ...threshold, policies: mapValues(values, (own) => chancesOf(own, threshold)) };
}

/** Runs a study, and finds under each policy the chance that a quantity passes a level. */
export async function chances(
  input: Case,
  question: ChanceQuestion,
  given: ChanceOptions = {},
): Promise<ChancesOnPaths> {
  const theCase = structuredClone(parseCase(input));
  const options = { method: DEFAULT_METHODS.study, ...checkOptions(runOptionsSchema, given) };
  const { name, threshold } = checkQuestion(theCase, question, options);
  const values = await withPool(options, async (pool) =>
    valuesByPolicy(await runOn(pool, scopeOf(options.method), theCase, options), name, pool),
  );
  options.onProgress?.({ phase: 'simulating', fraction: 1, secondsLeft: 0, trainings: [] });
  options.signal?.throwIfAborted();
  const paths = mapValues(values, ({ values: byStage, weights }) =>
    Array.from(weights, (probability, path) => ({ probability, values: byStage.map((row) => row[path]) })),
  );
  return { ...chancesResult(values, threshold), paths };
}
