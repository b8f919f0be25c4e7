import { expect, test } from '@playwright/test';
import { analyse, example } from './support/analysis';
import { button, enter, slider } from './support/editing';

const [slow, flexible] = example.thermals;
const wordy = {
  ...example,
  name: 'Long words',
  thermals: [
    { ...slow, id: 'Termopernambucana II', cost: 20_000 },
    { ...flexible, cost: 100_000 },
  ],
};
const LONG_NAME =
  'Térmica muito mais cara durante toda a estação seca, com demanda crescente e sem nenhuma usina nova no sistema';

test('a fan’s tooltip stays within its chart, however narrow @release', async ({ page }) => {
  await analyse(page, wordy, 'report');
  await button(page, 'Português').click();
  await page.setViewportSize({ width: 360, height: 800 });
  const figure = page.getByRole('figure', { name: 'Preço spot', exact: true });
  const fan = figure.locator('.recharts-wrapper');
  await figure.scrollIntoViewIfNeeded();
  await expect.poll(async () => (await fan.boundingBox()).width).toBeLessThan(360);
  await fan.hover();
  const readout = fan.getByRole('status').getByRole('table');
  await expect(readout).toContainText('Mediana');
  const [chart, tip] = [await fan.boundingBox(), await readout.boundingBox()];
  expect(tip.x).toBeGreaterThanOrEqual(chart.x);
  expect(tip.x + tip.width).toBeLessThanOrEqual(chart.x + chart.width);
});

test('a report in Portuguese prints whole figures and whole scenario names @release', async ({ page }) => {
  await analyse(page, wordy, 'report');
  await slider(page, 'Demand').fill('10');
  await button(page, 'Keep as a scenario').click();
  await button(page, 'Options for Demand +10%').click();
  await enter(page, 'Name', LONG_NAME);
  await page.keyboard.press('Escape');
  await button(page, 'Português').click();
  const report = page.getByRole('article');
  await expect(report.getByRole('columnheader', { name: LONG_NAME })).toBeVisible();
  await expect(report.getByRole('figure', { name: /^Variação do custo esperado/ })).toBeVisible();

  await page.emulateMedia({ media: 'print' });
  const { words, clipped } = await report.evaluate((sheet) => {
    dispatchEvent(new Event('beforeprint'));
    const right = (element) => element.getBoundingClientRect().right;
    const sticksOut = (element, frame) => right(element) > right(frame) + 1;
    const texts = [...sheet.querySelectorAll('.recharts-wrapper text')];
    return {
      words: texts.map(({ textContent }) => textContent).join(),
      clipped: [
        ...[...sheet.querySelectorAll('table')].filter((table) => sticksOut(table, table.parentElement)),
        ...texts.filter((text) => sticksOut(text, text.closest('.recharts-wrapper'))),
      ].map(({ textContent }) => textContent),
    };
  });
  expect(words).toContain('sistema');
  expect(clipped).toEqual([]);
});
