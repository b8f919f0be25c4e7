import type { Remote } from 'comlink';
import { AmbiguousInput } from '../../../files/ambiguity';
import { InputError } from '../../../engine/basics';
import { WorkerBridge } from '../../../workers/bridge';
import { spawnInBrowser } from '../../../workers/browser-spawn';
import type { Answer, FilesApi } from './files.worker';

const bridge = new WorkerBridge<FilesApi>(
  spawnInBrowser(() => new Worker(new URL('./files.worker.ts', import.meta.url), { type: 'module' })),
);

const WORKER_FAILED = {
  en: 'The work stopped unexpectedly. Check your connection, or use a smaller file, and try again.',
  pt: 'O processamento parou de forma inesperada. Verifique a conexão, ou use um arquivo menor, e tente de novo.',
};

/** Handles a large file off the main thread. Never rejects: whatever went wrong comes back as an error to show. */
export async function inFilesWorker<T>(
  send: (api: Remote<FilesApi>) => Promise<Answer<T>>,
): Promise<T | InputError> {
  const answer = await bridge
    .call(send)
    .catch((): Answer<T> => ({ problems: [{ path: [], message: WORKER_FAILED }] }));
  if ('value' in answer) return answer.value;
  const { problems, question } = answer;
  return question ? new AmbiguousInput(problems[0].message, question) : new InputError(problems);
}
