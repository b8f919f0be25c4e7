// Installs what is missing: the packages, and with --browser a browser for the tests.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { findBrowser } from './browser.js';

function succeeds(command, options = {}) {
  console.error(`> ${command}`);
  return spawnSync(command, { shell: true, stdio: 'inherit', ...options }).status === 0;
}

function giveUp(message) {
  console.error(message);
  process.exit(1);
}

function installPackages() {
  const record = 'node_modules/.package-lock.json';
  if (existsSync(record) && statSync(record).mtimeMs >= statSync('package-lock.json').mtimeMs) return;
  if (!succeeds('npm ci --include=dev --ignore-scripts')) giveUp('The packages could not be installed.');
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

installPackages();
if (process.argv.includes('--browser')) await installBrowser();
