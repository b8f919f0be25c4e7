import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import semver from 'semver';
import { afterEach, beforeEach, expect, test } from 'vitest';
import lock from '../package-lock.json';
import { engines } from '../package.json';
import { isInRange } from '../scripts/node-range.js';
import { execute, scratchFolder } from './support/command';

let folder;
beforeEach(() => (folder = scratchFolder()));
afterEach(() => rmSync(folder, { recursive: true }));

const inFolder = (file, ...args) => execute(file, args, { cwd: folder });
const writeJson = (name, value) => writeFileSync(join(folder, name), JSON.stringify(value));

function runScript(name, nodeVersion) {
  const disguise = `data:text/javascript,Object.defineProperty(process, 'version', { value: '${nodeVersion}' })`;
  return inFolder(process.execPath, '--import', disguise, resolve('scripts', name));
}

test('the stated Node versions are those that every locked package accepts', () => {
  const ranges = Object.entries(lock.packages).flatMap(
    ([path, entry]) => (path && entry.engines?.node) || [],
  );
  for (let major = 16; major <= 30; major++) {
    for (let minor = 0; minor <= 30; minor++) {
      const version = `v${major}.${minor}.0`;
      const accepted = ranges.every((range) => semver.satisfies(version, range));
      expect(semver.satisfies(version, engines.node), version).toBe(accepted);
      expect(isInRange(version, engines.node), version).toBe(accepted);
    }
  }
});

test.each(['install.js', 'build.js'])('%s refuses another Node before it does anything', async (name) => {
  writeJson('package.json', { engines });
  const { code, stderr } = await runScript(name, 'v22.11.0');
  expect(code).toBe(1);
  expect(stderr.split('\n')[0]).toBe(`Headwater needs Node ${engines.node}, and this is v22.11.0.`);
});

test('packages are installed again when Node changes or the bundler is broken, and not otherwise @release', async () => {
  mkdirSync(join(folder, 'vite'));
  writeJson('vite/package.json', { name: 'vite', version: '1.0.0' });
  writeJson('vite/index.js', '');
  writeJson('package.json', { engines, devDependencies: { vite: 'file:vite' } });
  writeFileSync(join(folder, '.npmrc'), 'audit=false');
  await inFolder('npm', 'install');
  async function installs(nodeVersion) {
    const { code, stdout, stderr } = await runScript('install.js', nodeVersion);
    expect({ code, stdout }, stderr).toEqual({ code: 0, stdout: '' });
    return stderr.includes('npm ci');
  }

  expect(await installs('v22.13.0')).toBe(false);
  expect(await installs('v24.0.0')).toBe(true);
  expect(await installs('v24.0.0')).toBe(false);
  rmSync(join(folder, 'node_modules/vite'));
  expect(await installs('v24.0.0')).toBe(true);
  expect(existsSync(join(folder, 'node_modules/vite'))).toBe(true);
});

test('a checkout with core.autocrlf keeps LF in the source, and every byte of a fixture', async () => {
  const files = {
    'src/main.ts': 'one;\ntwo;\n',
    'test/fixtures/unix.csv': 'a,b\n1,2\n',
    'test/fixtures/windows.csv': 'a,b\r\n1,2\r\n',
  };
  for (const name of ['src', 'test/fixtures']) mkdirSync(join(folder, name), { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  cpSync('.gitattributes', join(folder, '.gitattributes'));
  for (const line of ['init', 'config core.autocrlf true', 'add .', 'checkout-index --all --prefix=copy/'])
    await inFolder('git', ...line.split(' '));

  for (const [name, text] of Object.entries(files))
    expect(readFileSync(join(folder, 'copy', name), 'utf8'), name).toBe(text);
});
