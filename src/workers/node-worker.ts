import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter';
import { engineApi } from './engine-api';
import { loadHighs } from './load-highs';

if (parentPort) expose(engineApi(loadHighs()), nodeEndpoint(parentPort));
