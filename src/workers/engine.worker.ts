import { serveInBrowser } from './browser-serve';
import { engineApi } from './engine-api';

serveInBrowser(engineApi);
