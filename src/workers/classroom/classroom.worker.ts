import { serveInBrowser } from '../browser-serve';
import { classroomApi } from './api';

serveInBrowser(classroomApi);
