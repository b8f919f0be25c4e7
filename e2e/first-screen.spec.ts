import { expect, test } from '@playwright/test';
import { analyse, example } from './support/analysis';
import { button, goTo } from './support/editing';
import { expectExampleSolved, holdWorkers, runControls } from './support/studio';

const chart = (page, name) => page.getByRole('figure', { name, exact: true });

async function expectFourWholeCharts(page) {
  for (const name of ['Bounds', 'Dispatch', 'Spot price', 'Stored energy']) {
    await expect(chart(page, name).locator('.recharts-curve').first()).toBeAttached();
    await expect(chart(page, name)).toBeInViewport({ ratio: 1 });
  }
  expect(await page.evaluate(() => scrollY)).toBe(0);
}

test('the example and Brazil open on four whole charts, and progress keeps clear of the buttons', async ({
  page,
}) => {
  await page.goto('./');
  await expectExampleSolved(page);
  await expectFourWholeCharts(page);

  await page.getByRole('radio', { name: 'Brazil' }).click();
  await expect(chart(page, 'Stored energy')).toContainText('Jan Y1');
  await expect(runControls(page)).toContainText(/\d.* left/);
  await holdWorkers(page);
  await expectFourWholeCharts(page);

  await page.setViewportSize({ width: 1280, height: 720 });
  const stop = await button(runControls(page), 'Stop').boundingBox();
  for (const words of [/^Training$/, /\d.* left$/]) {
    const { x, width } = await runControls(page).locator('span').getByText(words).boundingBox();
    expect(x + width).toBeLessThanOrEqual(stop.x);
  }
});

test('Brazil’s first verdict comes while it trains, and leaves the four charts whole @release', async ({
  page,
}) => {
  await page.goto('./');
  await page.getByRole('radio', { name: 'Brazil' }).click();
  await expect(page.getByTestId('result-state')).toHaveText('Still training', { timeout: 90_000 });
  await holdWorkers(page);
  await expect(page.getByTestId('verdict')).toBeInViewport({ ratio: 1 });
  await expectFourWholeCharts(page);
});

test('the place picker takes one reservoir, in % full and in energy @release', async ({ page }) => {
  // Twice the example's power from each m³, and rain that fills the reservoir whatever is turbined.
  const [hydro] = example.hydros;
  const flooded = {
    ...example,
    name: 'Flooded',
    hydros: [{ ...hydro, productivity: 2, finalTarget: { storage: 150, cost: 1 } }],
    inflows: { kind: 'scenarios', seasons: [[{ inflow: { H: 100 } }]] },
  };
  await analyse(page, flooded, 'compare');
  await goTo(page, 'results');
  await page.getByLabel('Part of the system').selectOption({ label: 'Reservoir H' });
  const lastMean = (figure) =>
    figure
      .getByRole('row', { name: /^Stage 3/ })
      .getByRole('cell')
      .first();

  const share = chart(page, 'Storage, H');
  await expect(share).toContainText('% full');
  await share.getByRole('button', { name: /^Table/ }).click();
  await expect(lastMean(share)).toHaveText('100');

  await page.getByRole('radio', { name: 'Energy' }).check();
  const energy = chart(page, 'Stored energy, H');
  await expect(energy).toContainText('MWh');
  await energy.getByRole('button', { name: /^Table/ }).click();
  await expect(lastMean(energy)).toHaveText('300');
});
