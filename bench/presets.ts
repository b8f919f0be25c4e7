import { sampleStandardDeviation } from 'simple-statistics';
import { PRESETS, type Estimate, type PresetName } from '../src/engine/study';
import { interval, note, report } from './report';
import { measure, type Measurement } from './timed-run';

/** Seeds that played no part in choosing the schedule or the interval's rule. */
const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];
/** From 8,192 cuts for each stage and 12,000 paths. */
const BEST_KNOWN = { gap: 558e6, benefit: 275e6, evosai: 283e6 };
const NAMES = ['gap', 'benefit', 'evosai'] as const;

const studies = new Map<string, Promise<Measurement>>();

/** Measured once, however many sections ask. */
export function measurePreset(preset: PresetName, seed = 1): Promise<Measurement> {
  const key = `${preset} ${seed}`;
  const study =
    studies.get(key) ?? measure({ scope: 'study', settings: { ...PRESETS[preset], seed }, workers: 2 });
  studies.set(key, study);
  return study;
}

export async function presets(): Promise<void> {
  for (const preset of ['quick', 'standard', 'thorough'] as const) {
    const { seconds, megabytes } = await measurePreset(preset);
    report(`${preset} study on two workers`, seconds, 's');
    report('  peak memory', megabytes, 'MB', { atMost: 600 });
  }
}

export async function workers(): Promise<void> {
  const settings = { ...PRESETS.thorough, method: 'hd', paths: 0 } as const;
  const one = (await measure({ scope: 'solve', settings, workers: 1 })).seconds;
  const two = (await measure({ scope: 'solve', settings, workers: 2 })).seconds;
  report(`one training: ${one.toFixed(1)} s on one worker, ${two.toFixed(1)} s on two`, one / two, '×', {
    atLeast: 1.5,
  });
}

/** Whether the whole intervals cover the best known figures, and how far the seeds lie apart. */
export async function intervals(): Promise<void> {
  for (const preset of ['quick', 'standard', 'thorough'] as const) {
    const results: Measurement[] = [];
    for (const seed of SEEDS) results.push(await measurePreset(preset, seed));
    let covering = 0;
    for (const name of NAMES) {
      const figures = results.map((result) => result.figures[name] as Estimate);
      covering += figures.filter(
        ({ mean, halfWidth }) => Math.abs(mean - BEST_KNOWN[name]) <= halfWidth,
      ).length;
      note(`${preset}: ${name}, million R$`, figures.map(interval).join(', '));
      report('  standard deviation', sampleStandardDeviation(figures.map(({ mean }) => mean / 1e6)), 'm');
    }
    report(`${preset}: intervals that cover the best known`, covering, 'of 24', { atLeast: 22 });
    note(`${preset}: settling`, results.map(({ settling }) => settling).join(', '));
  }
}
