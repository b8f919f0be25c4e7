import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { expectExampleSolved, setRunSettings, unfold } from './support/studio';

async function downloaded(page, button) {
  const [file] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFile(await file.path());
}

test.beforeEach(async ({ page }) => {
  await page.goto('./');
  await expectExampleSolved(page);
});

test('the system, the costs and the verdict are the first screen, and follow a slider', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const picture = page.getByRole('figure', { name: 'The system' });
  await expect(picture.getByRole('listitem')).toHaveText([
    /H reservoir 100 of 150\sm³\s+105\sMW Possible rain, m³ 30\s+or 50\s+or 100/,
    /G1 slow\s+20\sMW 20\sR\$\/MWh/,
    /G2 flexible\s+100\sMW 100\sR\$\/MWh/,
    /Town\s+needs 100\sMW/,
  ]);
  await expect(page.getByTestId('verdict')).toBeInViewport({ ratio: 1 });

  await page.getByRole('slider', { name: 'G2 cost' }).fill('30');
  await expect(picture).toContainText('130 R$/MWh');
  await expect(page.getByTestId('effect')).toContainText('more');
  for (const id of ['effect', 'cost-consistent'])
    await expect(page.getByTestId(id)).toBeInViewport({ ratio: 1 });

  await page.getByRole('button', { name: 'Present' }).click();
  await page.getByRole('slider', { name: 'Rain uncertainty' }).press('Home');
  await expect(page.getByTestId('gap')).toHaveText('R$ 0');
  await page.evaluate(() => scrollTo(0, 0));
  const strip = await page.getByRole('complementary', { name: 'What if' }).boundingBox();
  for (const id of ['effect', 'cost-consistent']) {
    const { y, height } = await page.getByTestId(id).boundingBox();
    expect(y + height).toBeLessThanOrEqual(strip.y);
  }
});

test('each decision-hazard method gives the exact costs, and so does HiGHS alone @release', async ({
  page,
}) => {
  const details = await unfold(page, 'About this run');
  for (const method of ['two-stage', 'augmented', 'aggregated']) {
    await setRunSettings(page, { Method: `dh-${method}` });
    await expect(details).toContainText(`Decision-hazard, ${method}`);
    await expectExampleSolved(page);
  }
  await setRunSettings(page, { Solver: 'highs' });
  await expect(details).toContainText(/ ([1-9][\d,]*) of \1 stage problems went to a slower solver/);
  await expectExampleSolved(page);
  await expect(page.getByText('costs R$ 340.74 (26.7%) more')).toBeVisible();
});

test('a chart gives its numbers as a tooltip, a table and images @release', async ({ page }) => {
  await page.getByRole('button', { name: 'Side by side' }).click();
  const chart = page.getByRole('figure', { name: 'Slow plants' });
  await chart.getByRole('application').first().focus();
  await expect(chart.getByRole('status')).toContainText(/Stage 1.*Planning13\.33/);

  await chart.getByRole('button', { name: /^Table/ }).click();
  await expect(
    chart
      .getByRole('row', { name: /^Stage 1/ })
      .last()
      .getByRole('cell')
      .first(),
  ).toHaveText('13.33');

  await chart.getByRole('button', { name: /^Save/ }).click();
  const svg = String(await downloaded(page, page.getByRole('button', { name: 'SVG' })));
  expect(svg).toMatch(/>Slow plants<\/text>.*>Inconsistent<\/text>/s);
  expect(svg).not.toContain('var(--');
  const png = await downloaded(page, page.getByRole('button', { name: 'PNG' }));
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  expect(png.readUInt32BE(16)).toBe(2 * Number(/<svg[^>]* width="(\d+)"/.exec(svg)[1]));
});

test('charts out of view are drawn too, once the page is at rest @release', async ({ page }) => {
  await page.getByRole('button', { name: 'Side by side' }).click();
  await expect(
    page.getByRole('figure', { name: 'Stored energy' }).getByRole('application').last(),
  ).toBeAttached();
  await expect(page.getByRole('figure', { name: 'Stored energy' })).not.toBeInViewport();
});

test('a demand that no plant can meet is solved with a warning of where and how much @release', async ({
  page,
}) => {
  await page.goto('./#/edit/plants');
  await page.getByLabel('Maximum, G2', { exact: true }).fill('0');
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: 'Results' }).click();
  await expect(
    page.getByText(/^Planning\. Load beyond every deficit tier at Bus: up to [\d.]+\sMW/),
  ).toBeVisible();
});

test('the results are exported as tidy CSV', async ({ page }) => {
  const files = unzipSync(await downloaded(page, page.getByRole('button', { name: 'Export CSV' })));
  expect(strFromU8(files['summary.csv'])).toContain('planning,cost,1274.07');
  expect(strFromU8(files['paths.csv']).trim().split('\n')).toHaveLength(1 + 3 * 27);
});

test('the language and the theme are remembered @release', async ({ page }) => {
  await page.getByRole('button', { name: 'Use the dark theme' }).click();
  await page.getByRole('button', { name: 'Português' }).click();
  await page.reload();
  await expect(page.getByTestId('cost-planning')).toHaveText('R$ 1.274,07');
  await expect(page.locator('html')).toHaveAttribute('lang', 'pt-BR');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});
