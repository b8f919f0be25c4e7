import * as z from 'zod';
import { METHODS } from '../model/method';
import { MAX_PATHS } from './results';

export const MAX_ITERATIONS = 100_000;
export const MAX_LANES = 16;
export const MAX_DRY_TILT = 2;

const iterations = z.int().min(1).max(MAX_ITERATIONS);
const paths = z.int().min(2).max(MAX_PATHS);

const stabilityRule = z.strictObject({
  /** Iterations before the first evaluation. */
  firstIterations: iterations,
  /** Iterations between evaluations. */
  stepIterations: iterations,
  /** Paths in each evaluation. */
  paths,
  /** The lower bound counts as settled when it rose by no more than this share. */
  boundRise: z.number().min(0).max(1),
  /** Level of the t-test between the last two evaluations. */
  significance: z.number().gt(0).lt(1),
});

/** All that decides a run's result, besides the case. The number of workers is not part of it. */
export const settingsSchema = z.strictObject({
  /** How the consistent policy is trained in a study; the only method trained by `solve`. */
  method: z.enum(METHODS),
  /** The most iterations of each training. */
  iterations,
  /** Paths to simulate; 0 skips the simulation. A small tree, or one with no more paths, is enumerated. */
  paths: z.union([z.int().min(0).max(MAX_PATHS), z.literal('all')]),
  seed: z.int().min(0).max(0xffffffff),
  /** `highs` turns the fast path off. */
  solver: z.enum(['auto', 'highs']),
  /** The paths in each pass, unless training goes in rounds. */
  lanes: z.int().min(1).max(MAX_LANES),
  /** Train in rounds that double the cuts, with a whole result after each. `lanes` and `stabilityRule` are then unused. */
  batches: z.literal(true).optional(),
  /** How far forward passes lean toward dry openings. Absent, they are plain samples. */
  dryTilt: z.number().min(0).max(MAX_DRY_TILT).optional(),
  /** Seconds after which training stops. */
  timeLimit: z.number().positive().optional(),
  /** Stop when the bounds are within this share of the simulated cost. Ignored under risk aversion. */
  gapTarget: z.number().gt(0).lt(1).optional(),
  /** The dissertation's rule: stop when both the bound and the simulated cost have settled. */
  stabilityRule: stabilityRule.optional(),
});

export type RunSettings = z.infer<typeof settingsSchema>;
export type StabilityRule = z.infer<typeof stabilityRule>;

export const DISSERTATION_RULE: StabilityRule = {
  firstIterations: 1000,
  stepIterations: 100,
  paths: 1000,
  boundRise: 0.01,
  significance: 0.05,
};

const COMMON = { method: 'dh-aggregated', seed: 1, solver: 'auto', lanes: 1 } as const;
const IN_ROUNDS = { ...COMMON, dryTilt: 0.5, batches: true } as const;

export const PRESETS = {
  quick: { ...IN_ROUNDS, iterations: 256, paths: 400 },
  standard: { ...IN_ROUNDS, iterations: 512, paths: 2000 },
  dissertation: { ...COMMON, iterations: 5000, paths: 3000, stabilityRule: DISSERTATION_RULE },
  thorough: { ...IN_ROUNDS, iterations: 2048, paths: 3000, timeLimit: 600, gapTarget: 0.005 },
} satisfies Record<string, RunSettings>;

export type PresetName = keyof typeof PRESETS;
