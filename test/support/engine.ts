import { readFileSync } from 'node:fs';
import { parseCase } from '../../src/engine/case/validate';
import { Run } from '../../src/engine/run/run';
import { PRESETS } from '../../src/engine/results/settings';
import { engineApi } from '../../src/workers/engine-api';
import { loadHighs } from '../../src/workers/load-highs';

export const highs = await loadHighs();

/** Engines in this thread, behind the same asynchronous interface as workers. */
export function localPool(size = 1) {
  return { engines: Array.from({ length: size }, () => engineApi(Promise.resolve(highs))), dispose() {} };
}

/** One path a pass, unless a test asks for rounds. */
export const ONE_PATH = { ...PRESETS.quick, iterations: 160, batches: undefined };

export async function study(theCase, settings = {}, { workers = 1, ...options } = {}) {
  const run = new Run(theCase, { ...ONE_PATH, ...settings }, localPool(workers), options);
  try {
    return { ...(await run.start()), policies: run.policies() };
  } finally {
    run.dispose();
  }
}

/** One method's training and simulation, flattened. */
export async function solve(theCase, settings = {}, options = {}) {
  const result = await study(theCase, { method: 'hd', ...settings }, { scope: 'solve', ...options });
  const [name] = Object.keys(result.trainings);
  return { ...result, ...result.trainings[name], ...result.simulations[name] };
}

/** By HiGHS's own reader of the CPLEX LP format. */
export function optimumOfFile(text) {
  const { Status, ObjectiveValue } = highs.solve(text);
  if (Status !== 'Optimal') throw new Error(`The LP is ${Status}:\n${text.slice(0, 3000)}`);
  return ObjectiveValue;
}

const readReference = (name) =>
  JSON.parse(readFileSync(new URL(`../reference/${name}.json`, import.meta.url), 'utf8'));

export const referenceOptima = readReference('expected');
export const referenceCase = (name) => parseCase(readReference(name));

/** Small cases at the edge of what a solver, or a dual, can tell. */
export const hardCase = (name) =>
  parseCase(
    JSON.parse(readFileSync(new URL(`../fixtures/hard-cases/${name}.json`, import.meta.url), 'utf8')),
  );

export const relativeError = (value, exact) => Math.abs(value - exact) / (Math.abs(exact) || 1);

const SMALL = [
  'one-reservoir',
  'cascade',
  'dc-loop',
  'transport-lines',
  'par1-multiplicative',
  'par2-additive',
  'cvar',
];
/** Ends the title of a test on a reference case. The larger cases take seconds each off the fast path. */
export const releaseUnlessSmall = (name) => (SMALL.includes(name) ? '' : ' @release');
