import type { FinishedRun } from '../engine/analysis';
import { parseCase, type Case } from '../engine/case';
import {
  Run,
  type EnginePool,
  type Progress as Pace,
  type Scope,
  type StudyResult,
  type TrainedPolicies,
} from '../engine/study';
import { createPool } from '../workers/pool';
import {
  checkOptions,
  runOptionsSchema,
  settingsFrom,
  type Progress,
  type RunOptions,
  type SolveOptions,
} from './options';
import { defaultWorkers, withWorkers } from './threads';

/** What the command needs beyond the published options. */
export interface Extras {
  reuse?: TrainedPolicies;
  /** Receives the function that ends training early, with a result. */
  onStart?(stop: () => void): void;
}

function progressOf({ trainings }: StudyResult, pace: Pace): Progress {
  const begun = Object.values(trainings);
  return {
    ...pace,
    trainings: begun.map(({ method, iterations, lowerBound }) => ({ method, iterations, lowerBound })),
  };
}

/** One run of a valid case with valid options, on some engines. */
export async function runOn(
  pool: EnginePool,
  scope: Scope,
  theCase: Case,
  options: SolveOptions,
  { reuse, onStart }: Extras = {},
): Promise<FinishedRun> {
  const settings = settingsFrom(scope, options);
  const onUpdate = (result: StudyResult, pace: Pace) => {
    if (!options.signal?.aborted) options.onProgress?.(progressOf(result, pace));
  };
  const run = new Run(theCase, settings, pool, { scope, reuse, onUpdate });
  onStart?.(() => run.stop());
  const result = await run.start();
  run.dispose();
  return { case: theCase, settings, result, policies: run.policies() };
}

/** Some work on workers of its own. */
export function withPool<T>(
  { workers = defaultWorkers(), signal }: RunOptions,
  work: (pool: EnginePool) => Promise<T>,
) {
  return withWorkers((spawn) => work(createPool(workers, spawn)), signal);
}

export const runCase = (scope: Scope, theCase: Case, options: SolveOptions, extras?: Extras) =>
  withPool(options, (pool) => runOn(pool, scope, theCase, options, extras));

/** A published call: trusts nothing that it is given, and reports in the published form. */
export async function runChecked<Report>(
  scope: Scope,
  input: Case,
  given: SolveOptions,
  report: (theCase: Case, result: StudyResult) => Report,
): Promise<Report> {
  // The caller may edit its own copy while this runs.
  const theCase = structuredClone(parseCase(input));
  const options = checkOptions(runOptionsSchema, given);
  const { result, settings } = await runCase(scope, theCase, options);
  const phase = settings.paths === 0 ? 'training' : 'simulating';
  options.onProgress?.(progressOf(result, { phase, fraction: 1, secondsLeft: 0 }));
  options.signal?.throwIfAborted();
  return report(theCase, result);
}
