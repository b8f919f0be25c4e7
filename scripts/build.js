// Builds the studio and the command line, unless dist/ is newer than every source.
import { chmodSync, existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const SOURCES = [
  'src',
  'public',
  'scripts',
  'index.html',
  'package.json',
  'vite.config.ts',
  'vite.node.config.ts',
];
/** Written last, so that it exists only after a whole build. */
const COMMAND = 'dist/cli/headwater.js';

function lastChange(path) {
  const stats = statSync(path);
  const children = stats.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(stats.mtimeMs, ...children);
}

const isBuilt = existsSync(COMMAND) && existsSync('dist/studio/index.html');
if (!isBuilt || lastChange(COMMAND) < Math.max(...SOURCES.map(lastChange))) {
  console.error('Building Headwater…');
  const { build } = await import('vite');
  await build({ configFile: 'vite.config.ts', logLevel: 'error' });
  await build({ configFile: 'vite.node.config.ts', logLevel: 'error' });
  chmodSync(COMMAND, 0o755);
}
