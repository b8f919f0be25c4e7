import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/browser.js';

const PORT = 4319;
const runningStudio = process.env.HEADWATER_URL;
const baseURL = runningStudio ?? `http://127.0.0.1:${PORT}`;

export default defineConfig({
  testDir: 'e2e',
  // The solver takes every core that it finds. One more than two fills the time that tests spend waiting.
  workers: 3,
  fullyParallel: true,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL,
    locale: 'en-US',
    viewport: { width: 1440, height: 900 },
    // A service worker would hide requests from `page.route`. The offline tests let it in.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findBrowser() },
  },
  webServer: runningStudio
    ? undefined
    : { command: `node dist/cli/headwater.js --port ${PORT} --no-open`, url: baseURL },
});
