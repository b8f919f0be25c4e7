// Installs what is missing: the packages, and with --browser a browser for the tests.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findBrowser } from './browser.js';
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

async function installBrowser() {
  if (findBrowser()) return;
  const { chromium } = await import('@playwright/test');
  if (existsSync(chromium.executablePath())) return;
  if (succeeds('npx playwright install chromium', { timeout: 60_000 })) return;
  const apt = `${process.getuid?.() === 0 ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
  const install = (name) => succeeds(`${apt} install -y --no-install-recommends ${name} fonts-dejavu-core`);
  if (succeeds(`${apt} update`) && ['chromium-headless-shell', 'chromium'].some(install) && findBrowser())
    return;
  giveUp('No browser could be installed. Install Chromium or Chrome, or set HEADWATER_BROWSER to its path.');
}

requireSupportedNode();
refuseLinkToTemporaryClone();
installPackages();
if (process.argv.includes('--browser')) await installBrowser();
