import { createReadStream } from 'node:fs';
import { checkSize, type InputKind } from '../files/limits';
import { InputError } from '../text/message';

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'you have no permission to read it',
};

/** The command line speaks English only. */
export function usageError(text: string): InputError {
  return new InputError([{ path: [], message: { en: text, pt: text } }]);
}

/** Counts as it reads, because a pipe doesn't tell its size. */
export async function readInputFile(path: string, kind: InputKind): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of createReadStream(path)) {
      checkSize((size += chunk.length), kind);
      chunks.push(chunk);
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw usageError(`${path}: ${CAUSES[code] ?? message}`);
  }
  return Buffer.concat(chunks);
}
