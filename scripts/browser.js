import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const CHROMIUMS = [
  // It has no window to build for each test, so it is the fastest.
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

/** The program that an environment variable names, else the first of `commands` on PATH. */
function findProgram(variable, commands) {
  const named = process.env[variable];
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = (named ? [named] : commands)
    .flatMap((command) => folders.map((folder) => join(folder, command)))
    .find((file) => existsSync(file));
  return onPath ?? (named || undefined);
}

/** The browser for tests and benchmarks. Without one, Playwright uses its own. */
export const findBrowser = () => findProgram('HEADWATER_BROWSER', CHROMIUMS);

// These two serve the release checks alone.
export const findFirefox = () => findProgram('HEADWATER_FIREFOX', ['firefox-esr', 'firefox', 'firefox.exe']);
export const findLibreOffice = () =>
  findProgram('HEADWATER_LIBREOFFICE', ['soffice', 'libreoffice', 'soffice.exe']);
