import { parseCase, type Case } from '../engine/case';
import {
  Run,
  type Progress as Pace,
  type Scope,
  type StudyResult,
  type TrainedPolicies,
} from '../engine/study';
import { createPool } from '../workers/pool';
import { checkOptions, runOptionsSchema, settingsFrom, type Progress, type SolveOptions } from './options';
import { defaultWorkers, withWorkers } from './threads';

/** What the command needs beyond the published options. */
interface Extras {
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

/** One run of a valid case with valid options, on workers of its own. */
export function runCase(scope: Scope, theCase: Case, options: SolveOptions, { reuse, onStart }: Extras = {}) {
  const { workers = defaultWorkers(), signal, onProgress } = options;
  const settings = settingsFrom(scope, options);
  const onUpdate = (result: StudyResult, pace: Pace) => {
    if (!signal?.aborted) onProgress?.(progressOf(result, pace));
  };
  return withWorkers(async (spawn) => {
    const run = new Run(theCase, settings, createPool(workers, spawn), { scope, reuse, onUpdate });
    onStart?.(() => run.stop());
    const result = await run.start();
    return { result, settings, policies: run.policies() };
  }, signal);
}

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
