import { availableParallelism } from 'node:os';
import type { Command } from 'commander';
import {
  CONSISTENT_METHODS,
  MAX_DRY_TILT,
  MAX_ITERATIONS,
  MAX_LANES,
  MAX_PATHS,
  METHODS,
  PRESETS,
  type PresetName,
  type RunSettings,
  type Scope,
} from '../engine';
import { choice, numberUpTo, positiveNumber, wholeNumber } from './arguments';

export interface RunFlags extends Partial<RunSettings> {
  preset: PresetName;
  workers: number;
  json?: boolean;
  out?: string;
  savePolicy?: string;
  policy?: string;
}

const MOST_WORKERS = 64;
const MOST_WORKERS_BY_DEFAULT = 8;

export function addRunOptions(command: Command, scope: Scope): Command {
  const method =
    scope === 'solve'
      ? choice('--method <name>', 'method to train', METHODS, 'hd')
      : choice('--method <name>', 'method of the consistent policy', CONSISTENT_METHODS, 'dh-aggregated');
  const paths = (text: string) => (text === 'all' ? text : wholeNumber(0, MAX_PATHS, ', or "all"')(text));
  const workers = Math.min(availableParallelism(), MOST_WORKERS_BY_DEFAULT);
  return command
    .addOption(method)
    .addOption(
      choice('--preset <name>', 'settings for whatever is not given', Object.keys(PRESETS), 'dissertation'),
    )
    .option('--iterations <N>', 'the most iterations of each training', wholeNumber(1, MAX_ITERATIONS))
    .option('--paths <N|all>', 'paths to simulate; 0 skips the simulation', paths)
    .option('--seed <S>', 'seed of the sampled paths', wholeNumber(0, 0xffffffff))
    .option('--time-limit <seconds>', 'stop training after this long', positiveNumber())
    .option(
      '--gap-target <share>',
      'stop training when the bounds are this close, such as 0.1',
      positiveNumber(1),
    )
    .option(
      '--dry-tilt <amount>',
      'lean forward passes toward droughts, such as 0.5',
      numberUpTo(MAX_DRY_TILT),
    )
    .option('--lanes <N>', 'passes of one training that run side by side', wholeNumber(1, MAX_LANES))
    .option(
      '--workers <N>',
      'threads to use; never changes the result',
      wholeNumber(1, MOST_WORKERS),
      workers,
    )
    .addOption(choice('--solver <name>', '"highs" turns the fast path off', ['auto', 'highs']))
    .option('--json', 'print the result as one JSON object')
    .option('--out <folder>', 'write the result tables there, as CSV')
    .option('--policy <file>', 'start from a saved policy')
    .option('--save-policy <file>', 'save the trained policy');
}

export function settingsFrom({
  preset,
  workers,
  json,
  out,
  savePolicy,
  policy,
  ...given
}: RunFlags): RunSettings {
  // A number of iterations replaces the preset's own rule for when to stop.
  const rule = given.iterations === undefined ? {} : { stabilityRule: undefined };
  return { ...PRESETS[preset], ...rule, ...given };
}
