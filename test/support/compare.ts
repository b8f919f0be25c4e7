import { compareRuns } from '../../src/engine/analysis';
import { parseCase } from '../../src/engine/case/validate';
import { localPool, ONE_PATH, study } from './engine';

export async function finishedRun(input, settings = {}, options = {}) {
  const theCase = parseCase(input);
  const { policies, ...result } = await study(theCase, settings, options);
  return { case: theCase, settings: { ...ONE_PATH, ...settings }, result, policies };
}

export async function compareCases(base, edited, settings = {}, { workers = 1, ...options } = {}) {
  const [before, after] = [
    await finishedRun(base, settings, options),
    await finishedRun(edited, settings, options),
  ];
  return compareRuns(before, after, { pool: localPool(workers) });
}
