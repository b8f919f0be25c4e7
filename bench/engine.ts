import { METHODS } from '../src/engine/study';
import { millions, note, report } from './report';
import { measure, type Job, type Measurement } from './timed-run';

const onlyTraining = ({ trainings }: Measurement) => Object.values(trainings)[0];

export async function solver(): Promise<void> {
  const seconds = [];
  for (const choice of ['auto', 'highs'] as const) {
    const settings = { method: 'hd', iterations: 300, paths: 0, solver: choice } as const;
    const result = await measure({ scope: 'solve', settings, workers: 1 });
    const training = onlyTraining(result);
    seconds.push(training.seconds);
    report(
      `hd, 300 iterations, --solver ${choice} (bound ${millions(training.lowerBound)})`,
      training.seconds,
      's',
    );
    report('  each LP', (1e6 * training.seconds) / (result.solves.fastPath + result.solves.highs), 'µs');
  }
  report('speed-up over plain HiGHS', seconds[1] / seconds[0], '×', { atLeast: 20 });
}

export async function methods(): Promise<void> {
  for (const method of METHODS) {
    const result = await measure({
      scope: 'solve',
      settings: { method, iterations: 100, paths: 20 },
      workers: 1,
    });
    const { seconds, lowerBound } = onlyTraining(result);
    const times = `${seconds.toFixed(1)} s + ${(result.seconds - seconds).toFixed(1)} s`;
    note(`${method}: 100 iterations + start-up and 20 paths`, `${times}, bound ${millions(lowerBound)}`);
  }
}

/** The time of an iteration with notice, wind or load blocks, against the plain case's. */
export async function scenarios(): Promise<void> {
  const targets = { lngNotice: 1.5, northeastWind: 1.5, loadBlocks: 4 };
  const iterations = 300;
  for (const method of ['hd', 'dh-aggregated'] as const) {
    const train = (count: number, scenario?: Job['scenario']) =>
      measure({ scope: 'solve', settings: { method, iterations: count, paths: 0 }, workers: 1, scenario });
    const startUp = (await train(1)).cpuSeconds;
    const plain = (await train(iterations)).cpuSeconds - startUp;
    report(
      `${method}: CPU time of each of ${iterations} iterations`,
      (1000 * plain) / (iterations - 1),
      'ms',
    );
    for (const [scenario, atMost] of Object.entries(targets)) {
      const { cpuSeconds, solves } = await train(iterations, scenario as keyof typeof targets);
      report(`  ${scenario}`, (cpuSeconds - startUp) / plain, '×', { atMost });
      note('    LPs on the fast path; on HiGHS', `${solves.fastPath}; ${solves.highs}`);
    }
  }
}

export async function scaling(): Promise<void> {
  const base: Job = { scope: 'study', settings: { iterations: 100, paths: 1000 }, workers: 2 };
  const reference = await measure(base);
  report('100 iterations and 1,000 paths', reference.seconds, 's');
  report('  peak memory', reference.megabytes, 'MB');
  const larger = {
    paths: { settings: { ...base.settings, paths: 10_000 } },
    stages: { stages: 10 },
    plants: { plants: 10 },
  };
  for (const [name, change] of Object.entries(larger)) {
    const { seconds, megabytes } = await measure({ ...base, ...change });
    report(`10× the ${name}: time`, seconds / reference.seconds, '×', { atMost: 10 });
    report('  peak memory', megabytes / reference.megabytes, '×', { atMost: 10 });
  }
}
