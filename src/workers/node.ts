import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import nodeEndpoint from 'comlink/dist/umd/node-adapter';
import { EngineError, type EnginePool } from '../engine/study';
import type { Spawn } from './bridge';
import { createPool } from './pool';
import { UNREADABLE } from './unreadable';

/** The Node build puts `node-worker.js` beside all of its other files. */
const WORKER_FILE = 'node-worker.js';

const OPTIONS = {
  // A small young generation is swept often, which frees the arrays of finished jobs.
  resourceLimits: { maxYoungGenerationSizeMb: 8 },
  // A worker inherits the program's flags, and would refuse to load a file under this one.
  execArgv: process.execArgv.some((flag) => flag.startsWith('--input-type')) ? [] : undefined,
};

const spawn: Spawn = (fail) => {
  const worker = new Worker(new URL(WORKER_FILE, import.meta.url), OPTIONS);
  worker.on('error', (error) => fail(new EngineError('crash', error.message)));
  worker.on('messageerror', () => fail(new EngineError('crash', UNREADABLE)));
  worker.on('exit', (code) => fail(new EngineError('crash', `The worker ended with code ${code}`)));
  return { endpoint: nodeEndpoint(worker), terminate: () => worker.terminate() };
};

export const createNodePool = (size: number): EnginePool => createPool(size, spawn);

// These two are the library's `#platform` in Node. `embedded.ts` is its twin for a page.
export const cores = availableParallelism;
export const loadSpawn = async () => spawn;
