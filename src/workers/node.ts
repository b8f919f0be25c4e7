import { Worker } from 'node:worker_threads';
import nodeEndpoint from 'comlink/dist/umd/node-adapter';
import { EngineError, type EnginePool } from '../engine';
import { createPool } from './pool';

/** The Node build puts `node-worker.js` beside all of its other files. */
const WORKER_FILE = 'node-worker.js';

/** A small young generation is swept often, which frees the arrays of finished jobs. */
const LIMITS = { maxYoungGenerationSizeMb: 8 };

export function createNodePool(size: number): EnginePool {
  return createPool(size, (fail) => {
    const worker = new Worker(new URL(WORKER_FILE, import.meta.url), { resourceLimits: LIMITS });
    worker.on('error', (error) => fail(new EngineError('crash', error.message)));
    worker.on('exit', (code) => fail(new EngineError('crash', `The worker ended with code ${code}`)));
    return { endpoint: nodeEndpoint(worker), terminate: () => void worker.terminate() };
  });
}
