import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { setRunSettings } from '../e2e/support/studio';
import { median, report } from './report';
import { timeUntil, watchTasks, whenShown, withStudio } from './studio';
import { measurePreset } from './presets';

const state = (text: string) => ({ selector: '[data-testid=result-state]', text: `^${text}$` });
const cost = (text: string) => ({ selector: '[data-testid=cost-planning]', text });
// The fans are the only charts that name months.
const FAN = { selector: 'main', text: 'Jan Y1' };
const VISITS = 5;

const VERDICT = { selector: '[data-testid=verdict]', text: 'about|too small' };

const openBrazil = (page: Page) => () => page.getByRole('radio', { name: 'Brazil' }).click();

/** Lets the page finish what it does when idle, such as filling the offline cache. */
const settle = (page: Page) => page.waitForTimeout(3000);

export async function load(): Promise<void> {
  const visits = [];
  for (let visit = 0; visit < VISITS; visit++) {
    visits.push(
      await withStudio(async ({ page }) => {
        await page.goto('./', { waitUntil: 'commit' });
        const solved = await whenShown(page, cost('1,274.07'));
        await settle(page);
        const scripts = await page.evaluate(() => {
          const [paint] = performance.getEntriesByName('first-contentful-paint');
          const early = performance
            .getEntriesByType('resource')
            .filter(({ startTime }) => startTime < paint.startTime);
          return early.map(({ name }) => name).filter((name) => name.endsWith('.js'));
        });
        let bytes = 0;
        for (const script of new Set(scripts))
          bytes += gzipSync(await (await fetch(script)).arrayBuffer()).length;
        return { solved, bytes };
      }),
    );
  }
  report(
    `example solved on a first visit, median of ${VISITS}`,
    median(visits.map(({ solved }) => solved)) / 1000,
    's',
    { atMost: 1.5 },
  );
  report(
    'gzipped script requested before the first paint, most',
    Math.max(...visits.map(({ bytes }) => bytes)) / 1000,
    'kB',
    { atMost: 300 },
  );
}

export async function page(): Promise<void> {
  const inNode = await measurePreset('thorough');
  await withStudio(async ({ page, memoryGauge }) => {
    // As a visitor does it: the example first, then Brazil.
    await page.goto('./');
    await settle(page);
    const longestTask = await watchTasks(page);
    const megabytes = await memoryGauge();
    let peak = 0;
    const sampling = setInterval(() => (peak = Math.max(peak, megabytes())), 100);
    const [fan, whole, done] = await timeUntil(page, openBrazil(page), FAN, VERDICT, state('Simulated'));
    report('Brazil: from the click to its first fans', fan, 's', { atMost: 1 });
    report('  to a first whole result', whole, 's', { atMost: 3 });
    report(`  done in ${done.toFixed(1)} s, against Node`, done / inNode.seconds, '×', { atMost: 1.3 });
    await settle(page);
    report('  longest main-thread task', await longestTask(), 'ms', { atMost: 100 });
    clearInterval(sampling);
    report('  peak memory', peak, 'MB', { atMost: 600 });
    await page.reload({ waitUntil: 'commit' });
    report('  on show again after a reload', (await whenShown(page, state('Simulated'))) / 1000, 's');
  });
}

async function finishQuickBrazil(page: Page) {
  await page.goto('./');
  await setRunSettings(page, { Preset: 'Quick' });
  await timeUntil(page, openBrazil(page), state('Simulated'));
  await settle(page);
}

export async function whatIf(): Promise<void> {
  await withStudio(async ({ page }) => {
    await page.goto('./');
    await settle(page);
    const slider = page.getByRole('slider', { name: 'G2 cost' });
    const seconds = [];
    for (let move = 0; move < 15; move++) {
      const shown = (await page.getByTestId('cost-planning').textContent()) ?? '';
      const changed = cost(`^(?!.*${shown.slice(-6)})`);
      seconds.push(...(await timeUntil(page, () => slider.press('ArrowRight'), changed)));
      await page.waitForTimeout(100);
    }
    report('example: slider to new costs, median of 15', 1000 * median(seconds), 'ms', { atMost: 100 });
  });
  await withStudio(async ({ page }) => {
    await finishQuickBrazil(page);
    const raise = () => page.getByRole('slider', { name: 'Gas cost' }).press('PageUp');
    const effect = { selector: '[data-testid=effect]', text: 'R\\$' };
    const [figure, whole, refined] = await timeUntil(
      page,
      raise,
      effect,
      state('Still training'),
      state('Simulated'),
    );
    report('Brazil: dearer gas to its first figure', 1000 * figure, 'ms', { atMost: 100 });
    report('  to a first whole result', whole, 's', { atMost: 3 });
    report('  to the refined result', refined, 's');
  });
}

export async function repeat(): Promise<void> {
  await withStudio(async ({ page, memoryGauge }) => {
    await finishQuickBrazil(page);
    const megabytes = await memoryGauge();
    const after = [];
    for (let count = 0; count < 20; count++) {
      await Promise.all([
        whenShown(page, state('Still training')).then(() => whenShown(page, state('Simulated'))),
        setRunSettings(page, { Seed: count + 2 }),
      ]);
      after.push(megabytes());
    }
    // Garbage comes and goes, so each figure is a median. The first runs only warm up.
    report('memory after runs 6 to 10', median(after.slice(5, 10)), 'MB');
    report('memory after runs 16 to 20', median(after.slice(15)), 'MB');
  });
}
