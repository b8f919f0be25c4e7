import { findProblems, type Case } from '../../engine/case';
import { InputError, isSame } from '../../engine/basics';
import { scopeOf, type RunOptions, type RunSettings } from '../../engine/study';
import { createRun } from './engine';
import { isReproducible, type Outcome } from './outcome';
import { useRunStore } from './run';
import type { Step } from './task';

/** A run from nothing. Starting from another run's cuts would make it the better trained of the two. */
export function coldRun(
  theCase: Case,
  settings: RunSettings,
  { scope = scopeOf(settings.method) }: Pick<RunOptions, 'scope'> = {},
): Step<Outcome> {
  return async (signal, report) => {
    const problems = findProblems(theCase);
    if (problems.length > 0) throw new InputError(problems);
    const run = createRun(theCase, settings, {
      scope,
      onUpdate: (_, { fraction }) => report(fraction),
    });
    const dispose = () => run.dispose();
    signal.addEventListener('abort', dispose);
    try {
      return { case: theCase, settings, result: await run.start() };
    } finally {
      signal.removeEventListener('abort', dispose);
      dispose();
    }
  };
}

/** A cold study, unless the main run or one of `earlier` is that very study: one seed gives one result. */
export function coldStudy(theCase: Case, settings: RunSettings, earlier: Outcome[] = []): Step<Outcome> {
  const known = [useRunStore.getState().outcome, ...earlier].find(
    (one) => one && isReproducible(one.result) && isSame(one.settings, settings) && isSame(one.case, theCase),
  );
  if (known) return async () => ({ case: theCase, settings, result: known.result });
  return coldRun(theCase, settings);
}
