import { Option, type Command } from 'commander';
import { BUNDLED_CASES, GALLERY_CASES } from '../engine/case';
import { MAX_DRY_TILT, MAX_ITERATIONS, MAX_LANES, MAX_PATHS } from '../engine/study';
import { DEFAULT_PRESET, MOST_WORKERS, PRESET_NAMES, type SolveOptions } from '../library/options';
import { defaultWorkers } from '../library/threads';
import { choice, numberUpTo, positiveNumber, wholeNumber } from './arguments';

export interface RunFlags extends SolveOptions {
  workers: number;
  json?: boolean;
  out?: string;
  savePolicy?: string;
  policy?: string;
}

const CASE_NAMES = Object.keys({ ...BUNDLED_CASES, ...GALLERY_CASES });

export const CASE_ARGUMENT = [
  '<case>',
  `a case file, or ${CASE_NAMES.slice(0, -1).join(', ')} or ${CASE_NAMES.at(-1)}`,
] as const;

export function pathsOption(): Option {
  return new Option('--paths <N|all>', 'paths to simulate; 0 skips the simulation').argParser((text) =>
    text === 'all' ? text : wholeNumber(0, MAX_PATHS, ', or "all"')(text),
  );
}

export function addRunOptions(command: Command): Command {
  return command
    .addOption(choice('--preset <name>', 'settings for whatever is not given', PRESET_NAMES, DEFAULT_PRESET))
    .option('--iterations <N>', 'the most iterations of each training', wholeNumber(1, MAX_ITERATIONS))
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
    .option('--lanes <N>', "paths in every pass, in place of the preset's rounds", wholeNumber(1, MAX_LANES))
    .option(
      '--workers <N>',
      'threads to use; never changes the result',
      wholeNumber(1, MOST_WORKERS),
      defaultWorkers(),
    )
    .addOption(choice('--solver <name>', '"highs" turns the fast path off', ['auto', 'highs']))
    .option('--json', 'print the result as one JSON object')
    .option('--out <folder>', 'write the result tables there, as CSV')
    .option('--policy <file>', 'start from a saved policy')
    .option('--save-policy <file>', 'save the trained policy');
}
