import { useState } from 'react';
import type { ReadOptions } from '../../../files/ambiguity';
import { useRecordStore } from '../../state/record';
import { InputError } from '../../../engine/basics';
import { inFilesWorker } from '../../state/files-worker/client';

export type RecordImport = ReturnType<typeof useImport>;

/** Adds files to the record. Refused ones change nothing, and are kept to be read again with an answer. */
export function useImport() {
  const [reading, setReading] = useState(false);
  const [refusal, setRefusal] = useState<{ error: InputError; answer(options: ReadOptions): void }>();

  async function read(files: File[], options: ReadOptions = {}) {
    if (files.length === 0) return;
    setReading(true);
    setRefusal(undefined);
    const result = await inFilesWorker((api) => api.readRecord(files, options));
    setReading(false);
    if (result instanceof InputError) {
      setRefusal({ error: result, answer: (more) => void read(files, { ...options, ...more }) });
    } else useRecordStore.getState().add(result);
  }

  return { read, reading, refusal, dismiss: () => setRefusal(undefined) };
}
