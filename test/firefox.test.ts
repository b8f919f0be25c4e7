import { expect, onTestFinished, test } from 'vitest';
import { findFirefox } from '../scripts/browser.js';
import { EXAMPLE_CASE } from '../src/engine/case';
import { exerciseMark } from '../src/studio/features/classroom/exercises/variant';
import { startServer } from './support/command';

/** Puppeteer's profile turns off updates and most reporting. With no names resolved, only the test's server is in reach. */
const STAYS_LOCAL = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'dom.push.connection.enabled': false,
  'app.normandy.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'toolkit.telemetry.unified': false,
};

// Playwright drives only a Firefox of its own making. Puppeteer drives the one that users have.
test('Firefox solves the example, keeps an edit and a step through a reload, and sets the same exercises @release', async () => {
  const { launch } = await import('puppeteer-core');
  const server = await startServer();
  onTestFinished(server.stop);
  const browser = await launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    extraPrefsFirefox: { ...STAYS_LOCAL, 'intl.accept_languages': 'en-US' },
    defaultViewport: { width: 1440, height: 900 },
    timeout: 60_000,
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));

  const textOf = (selector) =>
    page.$$eval(selector, (all) => all.map(({ textContent }) => textContent.replace(/\s/g, ' ')).join(' | '));
  const shown = (selector) => expect.poll(() => textOf(selector), { timeout: 30_000 });
  const goTo = (route) => page.evaluate((to) => void (location.hash = `#/${to}`), route);
  const costs = '[data-testid^=cost-]';
  const narration = '[data-testid=narration]';

  await page.goto(server.url.href);
  await shown(costs).toBe('R$ 1,274.07 | R$ 1,614.81 | R$ 1,518.52');
  await page.waitForSelector('.recharts-wrapper svg path');

  await goTo('learn/exercises/handout/1');
  await shown('article h2').toContain(`Case mark ${exerciseMark(EXAMPLE_CASE)}`);
  await goTo('learn/exercises/key/7-7');
  await shown('article table:first-of-type tbody td').toContain('4,780 | 100 | 2,520 | −66.67');

  await goTo('learn/steps');
  await shown(narration).toContain('Forward · Stage 1');
  for (let step = 0; step < 6; step++) await page.keyboard.press('ArrowRight');
  await shown(narration).toContain('A cut for Stage 2');
  await page.reload();
  await shown('[data-testid=step-detail] [data-marked=true] math').toBe('α≥2,933.33−66.67v');

  // With no slow plant, the three policies are one.
  await goTo('results');
  await page.locator('aside [role=switch]').click();
  await shown(costs).toBe('R$ 1,274.07 | R$ 1,274.07 | R$ 1,274.07');
  await page.waitForSelector('[data-testid=saved][aria-busy=false]');
  await page.reload();
  await shown(costs).toBe('R$ 1,274.07 | R$ 1,274.07 | R$ 1,274.07');
  expect(errors).toEqual([]);
});
