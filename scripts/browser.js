import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = [
  // It has no window to build for each test, so it is the fastest.
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

/**
 * The browser for tests and benchmarks: the one that HEADWATER_BROWSER names, else one on PATH.
 * Without either, Playwright uses its own.
 */
export function findBrowser() {
  const named = process.env.HEADWATER_BROWSER;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = (named ? [named] : COMMANDS)
    .flatMap((command) => folders.map((folder) => join(folder, command)))
    .find((file) => existsSync(file));
  return onPath ?? (named || undefined);
}
