import { expose } from 'comlink';
import { AmbiguousInput, type Question, type ReadOptions } from '../../../files/ambiguity';
import { checkSize } from '../../../files/limits';
import { readPolicyFile, writePolicyFile } from '../../../files/policy-file';
import { readRecord, type RecordFile } from '../../../files/record';
import { fitCase } from '../../../engine/fit';
import { InputError, refuse, type Problem } from '../../../engine/basics';
import type { TrainedPolicies } from '../../../engine/study';
import { throwOnUnreadable } from '../../../workers/unreadable';

/** An error loses its fields on the way out of a worker, so a refusal leaves as plain data. */
export type Answer<T> = { value: T } | { problems: Problem[]; question?: Question };

async function answer<T>(work: () => T | Promise<T>): Promise<Answer<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      problems: error.problems,
      question: error instanceof AmbiguousInput ? error.question : undefined,
    };
  }
}

async function open(file: File): Promise<RecordFile> {
  const { name } = file;
  checkSize(file.size, 'record');
  const content = await file
    .arrayBuffer()
    .catch(() => refuse({ en: `${name} could not be opened.`, pt: `Não foi possível abrir ${name}.` }));
  return { name, bytes: new Uint8Array(content), defaultId: name.replace(/(?<=.)\.\w+$/, '') };
}

const api = {
  readRecord: (files: File[], options: ReadOptions) =>
    answer(async () => readRecord(await Promise.all(files.map(open)), options)),
  fit: (...inputs: Parameters<typeof fitCase>) => answer(() => fitCase(...inputs)),
  readPolicy: (bytes: Uint8Array) => answer(() => readPolicyFile(bytes)),
  writePolicy: (policies: TrainedPolicies) => answer(() => writePolicyFile(policies)),
};
export type FilesApi = typeof api;

expose(api);
throwOnUnreadable(self);
