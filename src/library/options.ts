import * as z from 'zod';
import { parseShape } from '../engine/case';
import {
  PRESETS,
  settingsSchema,
  type Method,
  type PresetName,
  type RunSettings,
  type Scope,
} from '../engine/study';
import { refuse } from '../engine/basics';

export interface Progress {
  phase: 'training' | 'simulating';
  /** Of the whole call, from 0 to 1. */
  fraction: number;
  /** Absent until the pace is known. */
  secondsLeft?: number;
  /** The trainings that have begun. */
  trainings: { method: Method; iterations: number; lowerBound: number }[];
}

export interface RunOptions {
  /** Settings for whatever is not given. Default: `dissertation`. */
  preset?: PresetName;
  /** The most iterations of each training, in place of the preset's stopping rule. */
  iterations?: number;
  /** Paths to simulate; 0 skips the simulation. */
  paths?: number | 'all';
  /** Default: 1. */
  seed?: number;
  /** Seconds after which training stops. */
  timeLimit?: number;
  /** Stops training when the bounds are within this share of each other. */
  gapTarget?: number;
  /** How far forward passes lean toward droughts, from 0 to 2. */
  dryTilt?: number;
  /** The paths in every pass, in place of the preset's rounds. Changes the result. */
  lanes?: number;
  /** Threads to use. Never changes the result. Default: one per core, up to 8. */
  workers?: number;
  /** `highs` turns the fast path off. Default: `auto`. */
  solver?: 'auto' | 'highs';
  /** Ends the workers, and rejects the call with the signal's reason. */
  signal?: AbortSignal;
  /** Called about ten times a second at most, and once at the end. */
  onProgress?: (progress: Progress) => void;
}

export interface SolveOptions extends RunOptions {
  /** Default: `hd`. */
  method?: Method;
}

export interface StudyOptions extends RunOptions {
  /** Of the consistent policy. Default: `dh-aggregated`. */
  method?: Exclude<Method, 'hd'>;
}

export const PRESET_NAMES = Object.keys(PRESETS) as PresetName[];
export const DEFAULT_PRESET: PresetName = 'dissertation';
export const DEFAULT_METHODS = { solve: 'hd', study: 'dh-aggregated' } as const;
export const MOST_WORKERS = 64;

const settingOptions = settingsSchema.omit({ stabilityRule: true, batches: true }).partial();

export const runOptionsSchema = settingOptions.extend({
  preset: z.enum(PRESET_NAMES).optional(),
  workers: z.int().min(1).max(MOST_WORKERS).optional(),
  signal: z.unknown().optional(),
  onProgress: z.unknown().optional(),
});

const shares = z.union([z.number(), z.record(z.string(), z.number())]);
export const startSchema = z
  .strictObject({ season: z.int(), year: z.int(), full: shares, inflow: shares })
  .partial();

/** The library and the command line speak English only. */
export function refuseInEnglish(sentence: string, ...path: (string | number)[]): never {
  return refuse({ en: sentence, pt: sentence }, path);
}

/** Plain JavaScript can pass anything. An option that is `undefined` counts as not given. */
export function checkOptions<Options extends object>(schema: z.ZodType, options: Options): Options {
  if (typeof options !== 'object' || options === null) refuseInEnglish('must be an object', 'options');
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const checked = parseShape(schema, Object.fromEntries(given));
  for (const [name, value] of given) {
    if (name === 'signal' && !(value instanceof AbortSignal)) refuseInEnglish('must be an AbortSignal', name);
    if (name.startsWith('on') && typeof value !== 'function') refuseInEnglish('must be a function', name);
  }
  return checked as Options;
}

export function settingsFrom(scope: Scope, options: SolveOptions): RunSettings {
  const given = Object.entries(options).filter(([name]) => name in settingOptions.shape);
  return {
    ...PRESETS[options.preset ?? DEFAULT_PRESET],
    // Passes of a fixed width replace the rounds, and the gap target that is read from each round.
    ...(options.lanes !== undefined && { batches: undefined, gapTarget: undefined }),
    method: DEFAULT_METHODS[scope],
    // A number of iterations replaces the preset's own rule for when to stop.
    ...(options.iterations !== undefined && { stabilityRule: undefined }),
    ...Object.fromEntries(given),
  };
}
