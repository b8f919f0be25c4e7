import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { checkSize } from '../files/limits';
import { refuseInEnglish } from '../library/options';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is a file',
  EEXIST: 'part of its path is a file',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

function attempt<T>(verb: string, path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    return refuseInEnglish(`cannot ${verb} ${path}: ${CAUSES[code ?? ''] ?? message}`);
  }
}

export const isFile = (path: string) => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

export function readUserFile(path: string, kind: Parameters<typeof checkSize>[1]): Uint8Array {
  checkSize(
    attempt('read', path, () => statSync(path).size),
    kind,
  );
  return attempt('read', path, () => readFileSync(path));
}

/** Called before a long run too, so that a bad path doesn't waste it. */
export function makeFolder(path: string): void {
  attempt('create', path, () => mkdirSync(path, { recursive: true }));
}

export function writeUserFile(path: string, content: string | Uint8Array): void {
  makeFolder(dirname(path));
  attempt('write', path, () => writeFileSync(path, content));
}
