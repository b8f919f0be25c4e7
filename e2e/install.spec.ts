import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import sirv from 'sirv';
import { execute, scratchFolder, startServer } from '../test/support/command';
import { expectExampleSolved } from './support/studio';

const VITE = resolve('node_modules/vite/bin/vite.js');
const TSC = resolve('node_modules/typescript/bin/tsc');

let folder;
test.beforeEach(() => (folder = scratchFolder()));
test.afterEach(() => rmSync(folder, { recursive: true }));

async function run(cwd, file, ...args) {
  const { code, stdout, stderr } = await execute(file, args, { cwd });
  expect(code, stderr).toBe(0);
  return stdout.trim();
}

async function expectCommandWorks(page, command) {
  expect(await run(folder, command, 'study', 'example')).toContain('1,518.52');
  const server = await startServer(command);
  try {
    await page.goto(server.url.href);
    await expectExampleSolved(page);
  } finally {
    server.stop();
  }
}

async function installInProject(source) {
  const home = join(folder, 'empty');
  mkdirSync(home);
  writeFileSync(join(home, 'package.json'), '{}');
  await run(home, 'npm', 'install', '--prefer-offline', source);
  return join(home, 'node_modules/.bin/headwater');
}

/** Without scripts, so that the build is not replaced under the other tests. */
async function pack() {
  return join(
    folder,
    await run('.', 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', folder),
  );
}

/** A program of someone else's. It is compiled against the published types. */
const USER_PROGRAM = `
import { cases, fit, study, type Case, type StudyResult } from 'headwater-studio';

const mine: Case = { ...cases.example, name: 'Mine' };
const fast: StudyResult = await study(mine);
const slow = await study(mine, { solver: 'highs' });
const stop = new AbortController();
const aborted = await study(cases.brazil, { signal: stop.signal, onProgress: () => stop.abort() }).catch((error) => error.name);
// @ts-expect-error A study needs a dh method.
const refused = await study(mine, { method: 'hd' }).catch((error) => error.name);
const months = Array.from({ length: 36 }, (_, at) => \`\${2001 + Math.floor(at / 12)}-\${(at % 12) + 1},\${at + 1}\`);
const { seasons } = await fit(['date,H', ...months].join('\\n'), { order: 0 });
console.log([fast.gap?.mean.toFixed(2), slow.gap?.mean.toFixed(2), aborted, refused, seasons.length].join(' '));
`;
const USER_OUTPUT = '340.74 340.74 AbortError InputError 12';

/** Opens the user's page, as this Vite command serves it. */
async function expectPageWorks(page, home, command) {
  const server = spawn(process.execPath, [VITE, command, '--host', '127.0.0.1', '--port', '0'], {
    cwd: home,
    env: { ...process.env, NO_COLOR: '1' },
  });
  let [said, logged] = ['', ''];
  server.stdout.on('data', (text) => (said += text));
  page.on('console', (message) => (logged += `${message.text()}\n`));
  page.on('pageerror', (error) => (logged += `${error}\n`));
  try {
    await expect.poll(() => said).toMatch(/http:\S+/);
    await page.goto(said.match(/http:\S+/)[0]);
    // The other install tests are building at the same time.
    await expect.poll(() => logged, { timeout: 180_000 }).toContain(USER_OUTPUT);
    await expect.poll(() => page.workers().length).toBe(0);
  } finally {
    server.kill();
  }
}

/** The URL of a repository of the files as they are now, committed or not. */
async function gitUrl() {
  const repository = join(folder, 'repository');
  const files = await run('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\n').filter(existsSync)) cpSync(file, join(repository, file));
  for (const line of ['init', 'add .', '-c user.name=Test -c user.email=test@example.org commit -qm Test'])
    await run(repository, 'git', ...line.split(' '));
  return `git+${pathToFileURL(repository)}`;
}

test.describe('installing @release', () => {
  // From a git URL, npm installs every development package and builds.
  test.setTimeout(600_000);

  test('the tarball gives a working studio and command', async ({ page }) => {
    await expectCommandWorks(page, await installInProject(await pack()));
  });

  test('the tarball gives a typed library for Node, `vite dev` and `vite build`', async ({ context }) => {
    await installInProject(await pack());
    const home = join(folder, 'empty');
    writeFileSync(join(home, 'main.mts'), USER_PROGRAM);
    writeFileSync(join(home, 'index.html'), '<script type="module" src="./main.mjs"></script>');
    await run(home, process.execPath, TSC, '--strict', '--module', 'nodenext', 'main.mts');
    expect(await run(home, process.execPath, 'main.mjs')).toBe(USER_OUTPUT);

    await expectPageWorks(await context.newPage(), home, 'dev');
    await run(home, process.execPath, VITE, 'build');
    await expectPageWorks(await context.newPage(), home, 'preview');
  });

  test('a git URL gives a working studio and command', async ({ page }) => {
    await expectCommandWorks(page, await installInProject(await gitUrl()));
  });

  test('globally from a git URL asks for --install-links, and works with it', async ({ page }) => {
    const prefix = join(folder, 'global');
    const install = ['install', '--global', '--prefer-offline', '--prefix', prefix, await gitUrl()];
    const { code, stderr } = await execute('npm', install, { cwd: folder });
    expect(code).not.toBe(0);
    expect(stderr).toContain('npm install --global --install-links URL');

    await run(folder, 'npm', ...install, '--install-links');
    await expectCommandWorks(page, join(prefix, 'bin/headwater'));
  });
});

test('the static build works from a sub-path of a plain file server @release', async ({ page }) => {
  cpSync('dist/studio', join(folder, 'courses/energy'), { recursive: true });
  const server = createServer(sirv(folder)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const base = `http://127.0.0.1:${server.address().port}/courses/energy/`;
  const strays = [];
  page.on('response', (reply) => {
    if (!reply.ok() || !reply.url().startsWith(base)) strays.push(reply.url());
  });
  try {
    await page.goto(base);
    await expectExampleSolved(page);
    await page.goto(`${base}#/learn/tree`);
    await expect(page.getByTestId('path-costs')).toContainText('R$');
    expect(strays).toEqual([]);
  } finally {
    server.close();
    server.closeAllConnections();
  }
});
