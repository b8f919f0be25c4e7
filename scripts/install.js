// Installs what is missing: the packages, with --browser a browser for the tests, and with --release also
// Firefox and LibreOffice.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findBrowser, findFirefox, findLibreOffice } from './browser.js';
import { requireSupportedNode } from './node-range.js';

const NPM_RECORD = 'node_modules/.package-lock.json';
const NODE_RECORD = 'node_modules/.node-version';

function succeeds(command, options = {}) {
  console.error(`> ${command}`);
  // Standard output belongs to `npm pack`.
  return (
    spawnSync(command, { shell: true, stdio: ['inherit', process.stderr, 'inherit'], ...options }).status ===
    0
  );
}

function giveUp(message) {
  console.error(message);
  process.exit(1);
}

/**
 * To prepare a git URL, npm installs a temporary clone. Under `--global` it links to that clone unless told
 * to copy, then deletes it and reports success.
 */
function refuseLinkToTemporaryClone() {
  if (!process.env._PACOTE_NO_PREPARE_) return;
  const globalRoot = execSync('npm root --global', { encoding: 'utf8' }).trim();
  const installed = join(globalRoot, process.env.npm_package_name);
  if (existsSync(installed) && realpathSync(installed) === realpathSync('.'))
    giveUp('To install Headwater from a git URL, run: npm install --global --install-links URL');
}

/** npm picks binaries for the Node and the system that it runs on, and may have been told to omit the tools. */
function packagesAreCurrent() {
  if (!existsSync(NPM_RECORD) || statSync(NPM_RECORD).mtimeMs < statSync('package-lock.json').mtimeMs)
    return false;
  if (existsSync(NODE_RECORD) && readFileSync(NODE_RECORD, 'utf8') !== process.version) return false;
  return spawnSync(process.execPath, ['--input-type=module', '--eval', 'import "vite"']).status === 0;
}

function installPackages() {
  // Under `npm install --global`, this npm would inherit the flag.
  const command = 'npm ci --include=dev --ignore-scripts --global=false --location=project';
  if (!packagesAreCurrent() && !succeeds(command)) giveUp('The packages could not be installed.');
  writeFileSync(NODE_RECORD, process.version);
}

const APT = `${process.getuid?.() === 0 ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
const installFromDebian = (name) =>
  succeeds(`${APT} install -y --no-install-recommends ${name} fonts-dejavu-core`);

async function installBrowser() {
  if (findBrowser()) return;
  const { chromium } = await import('@playwright/test');
  if (existsSync(chromium.executablePath())) return;
  if (succeeds('npx playwright install chromium', { timeout: 60_000 })) return;
  const names = ['chromium-headless-shell', 'chromium'];
  if (succeeds(`${APT} update`) && names.some(installFromDebian) && findBrowser()) return;
  giveUp('No browser could be installed. Install Chromium or Chrome, or set HEADWATER_BROWSER to its path.');
}

const RELEASE_PROGRAMS = [
  { find: findFirefox, name: 'firefox-esr', variable: 'HEADWATER_FIREFOX' },
  { find: findLibreOffice, name: 'libreoffice-calc-nogui', variable: 'HEADWATER_LIBREOFFICE' },
];

function installReleasePrograms() {
  const missing = RELEASE_PROGRAMS.filter(({ find }) => !find());
  if (missing.length > 0 && succeeds(`${APT} update`))
    installFromDebian(missing.map(({ name }) => name).join(' '));
  for (const { find, name, variable } of missing)
    if (!find())
      giveUp(`${name} could not be installed. Install the program, or set ${variable} to its path.`);
}

requireSupportedNode();
refuseLinkToTemporaryClone();
installPackages();
if (process.argv.includes('--browser')) await installBrowser();
if (process.argv.includes('--release')) installReleasePrograms();
