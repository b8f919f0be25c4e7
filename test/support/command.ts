import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** The built command: `npm test` builds it first. */
export const HEADWATER = resolve('dist/cli/headwater.js');

export const scratchFolder = () => mkdtempSync(join(tmpdir(), 'headwater-'));

export function execute(file: string, args: string[], options = {}) {
  return new Promise((done) => {
    execFile(file, args, options, (error, stdout, stderr) =>
      done({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

/** Starts a `headwater` command's server on a free port. */
export async function startServer(command = HEADWATER) {
  const server = spawn(process.execPath, [command, '--port', '0', '--no-open']);
  const [line] = await once(server.stdout, 'data');
  return { url: new URL(String(line).slice(String(line).indexOf('http:'))), stop: () => server.kill() };
}
