import { parentPort } from 'node:worker_threads';
import nodeEndpoint from 'comlink/dist/umd/node-adapter';
import { engineApi } from './engine-api';
import { exposeApi } from './expose';
import { loadHighs } from './load-highs';

if (parentPort) exposeApi(engineApi(loadHighs()), nodeEndpoint(parentPort));
