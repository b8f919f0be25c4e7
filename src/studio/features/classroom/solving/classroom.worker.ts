import { serveInBrowser } from '../../../../workers/browser-serve';
import { classroomApi } from './api';

serveInBrowser(classroomApi);
