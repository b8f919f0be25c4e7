import { PRESETS } from '../src/engine/study';
import { HEADWATER } from '../test/support/command';
import { commandAt, FIRST_RELEASE, timeCommand } from './earlier-commit';
import { interval, millions, note, report } from './report';
import { measure, type Measurement } from './timed-run';

const studies = new Map<number, Promise<Measurement>>();

/** Measured once, however many sections ask. */
export function measureThorough(seed = 1): Promise<Measurement> {
  const study =
    studies.get(seed) ?? measure({ scope: 'study', settings: { ...PRESETS.thorough, seed }, workers: 2 });
  studies.set(seed, study);
  return study;
}

export async function thorough(): Promise<void> {
  const unit = timeCommand(
    commandAt(FIRST_RELEASE),
    'study brazil --iterations 1100 --paths 3000 --workers 2',
  ).seconds;
  report(`T: ${FIRST_RELEASE}, 1,100 iterations and 3,000 paths`, unit, 's');
  for (const seed of [1, 2, 3]) {
    const { seconds, megabytes, trainings, costs, differences } = await measureThorough(seed);
    report(`seed ${seed}: ${seconds.toFixed(1)} s`, seconds / unit, 'T', { atMost: 3 });
    report('  peak memory', megabytes, 'MB', { atMost: 600 });
    for (const [name, atLeast] of [
      ['planning', 13_780],
      ['consistent', 14_170],
    ] as const) {
      const { lowerBound = NaN, distance } = trainings[name] ?? {};
      report(`  ${name}: lower bound`, lowerBound / 1e6, 'm', { atLeast });
      if (distance) note('    distance by residuals', interval(distance));
    }
    for (const [name, atMost] of [
      ['gap', 700],
      ['benefit', 400],
    ] as const) {
      report(`  ${name}`, (differences?.[name].mean ?? NaN) / 1e6, 'm', { atMost });
      report('    its half-width', (differences?.[name].halfWidth ?? NaN) / 1e6, 'm', { atMost: 60 });
    }
    if (differences) note('  evosai', interval(differences.evosai));
    if (costs.planning) note('  planning cost', interval(costs.planning.cost));
  }
}

const GOAL = 13_500e6;

/** Tries a quarter more iterations each time. Gives the last run that fell short of the goal, and the first that didn't. */
function bracket(command: string, options: string, fewest: number) {
  let short: ReturnType<typeof timeCommand> | undefined;
  for (let iterations = fewest; ; iterations = Math.round(1.25 * iterations)) {
    const run = timeCommand(
      command,
      `solve brazil --paths 0 --workers 1 --iterations ${iterations} ${options}`,
    );
    note(
      `  ${options}, ${iterations} iterations`,
      `${run.seconds.toFixed(1)} s, bound ${millions(run.lowerBound)}`,
    );
    if ((run.lowerBound ?? 0) >= GOAL) return { short, enough: run };
    short = run;
  }
}

export async function batches(): Promise<void> {
  const before = bracket(commandAt(FIRST_RELEASE), '--dry-tilt 0.5', 1600);
  const now = bracket(HEADWATER, '--preset thorough', 500);
  // The first release gets the benefit of the doubt.
  const share = now.enough.seconds / (before.short ?? before.enough).seconds;
  report(`hd to a bound of 13,500, against ${FIRST_RELEASE}`, share, '×', { atMost: 0.25 });

  const [one, two] = [1, 2].map(
    (workers) =>
      timeCommand(HEADWATER, `solve brazil --preset thorough --paths 0 --workers ${workers}`).seconds,
  );
  report(`one training: ${one.toFixed(1)} s on one worker, ${two.toFixed(1)} s on two`, one / two, '×', {
    atLeast: 1.6,
  });
}
