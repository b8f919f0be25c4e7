import { serveInBrowser } from '../browser-serve';
import { analysisApi } from './api';

serveInBrowser(analysisApi);
