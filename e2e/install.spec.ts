import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import sirv from 'sirv';
import { execute, scratchFolder, startServer } from '../test/support/command';
import { expectExampleSolved } from './support/studio';

let folder;
test.beforeEach(() => (folder = scratchFolder()));
test.afterEach(() => rmSync(folder, { recursive: true }));

async function run(cwd, file, ...args) {
  const { code, stdout, stderr } = await execute(file, args, { cwd });
  expect(code, stderr).toBe(0);
  return stdout.trim();
}

async function expectInstallWorks(page, source) {
  const home = join(folder, 'empty');
  mkdirSync(home);
  writeFileSync(join(home, 'package.json'), '{}');
  await run(home, 'npm', 'install', '--prefer-offline', source);
  const command = join(home, 'node_modules/.bin/headwater');
  expect(await run(home, command, 'study', 'example')).toContain('1,518.52');
  const server = await startServer(command);
  try {
    await page.goto(server.url.href);
    await expectExampleSolved(page);
  } finally {
    server.stop();
  }
}

test('the tarball installs a working studio and command', async ({ page }) => {
  // Without scripts, so that the build is not replaced under the other tests.
  const tarball = await run('.', 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', folder);
  await expectInstallWorks(page, join(folder, tarball));
});

test('a git URL installs a working studio and command', async ({ page }) => {
  // npm installs every development package and builds.
  test.setTimeout(400_000);
  // A repository of the files as they are now, committed or not.
  const repository = join(folder, 'repository');
  const files = await run('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\n').filter(existsSync)) cpSync(file, join(repository, file));
  await run(repository, 'git', 'init', '--quiet');
  await run(repository, 'git', 'add', '.');
  await run(
    repository,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.org',
    'commit',
    '-qm',
    'Test',
  );
  await expectInstallWorks(page, `git+${pathToFileURL(repository)}`);
});

test('the static build works from a sub-path of a plain file server', async ({ page }) => {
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
