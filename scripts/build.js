// Builds the studio, the library and the command line, unless dist/ is newer than every source.
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { requireSupportedNode } from './node-range.js';

const SOURCES = [
  'src',
  'public',
  'scripts',
  'index.html',
  'package.json',
  'vite.config.ts',
  'vite.library.config.ts',
  'vite.node.config.ts',
];
/** Written last, so that it exists only after a whole build. */
const COMMAND = 'dist/cli/headwater.js';

function lastChange(path) {
  const stats = statSync(path);
  const children = stats.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(stats.mtimeMs, ...children);
}

/** The service worker's build reports to standard output whatever the log level, and that belongs to `npm pack`. */
function build(config) {
  const vite = fileURLToPath(new URL('bin/vite.js', import.meta.resolve('vite/package.json')));
  const { status } = spawnSync(process.execPath, [vite, 'build', '--config', config, '--logLevel', 'error'], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  if (status !== 0) process.exit(1);
}

requireSupportedNode();
const isBuilt = [COMMAND, 'dist/studio/index.html', 'dist/library/index.js'].every(existsSync);
if (!isBuilt || lastChange(COMMAND) < Math.max(...SOURCES.map(lastChange))) {
  console.error('Building Headwater…');
  build('vite.config.ts');
  build('vite.library.config.ts');
  build('vite.node.config.ts');
  chmodSync(COMMAND, 0o755);
}
