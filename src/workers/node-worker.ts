import { parentPort } from 'node:worker_threads';
import nodeEndpoint from 'comlink/dist/umd/node-adapter';
import { analysisApi } from './analysis/api';
import { engineApi } from './engine-api';
import { exposeApi } from './expose';
import { loadHighs } from './load-highs';
import { throwOnUnreadable } from './unreadable';

const highs = loadHighs();
if (parentPort) {
  exposeApi({ ...engineApi(highs), ...analysisApi(highs) }, nodeEndpoint(parentPort));
  throwOnUnreadable(parentPort);
}
