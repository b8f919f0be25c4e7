import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { analyse, example, G2_ENERGY } from './support/analysis';
import { expectAccessible } from './support/axe';
import { button, goTo, openAt, slider } from './support/editing';
import { expectExampleSolved } from './support/studio';

const tab = (page, name) => page.getByRole('tab', { name, exact: true });
const row = (page, table, name) => page.getByRole('table', { name: table }).getByRole('row', { name });

test('the example folds its results by plant away, and an image of them names its subject @release', async ({
  page,
}) => {
  await openAt(page);
  await expectExampleSolved(page);
  await expect(page.getByRole('tab')).toHaveCount(0);
  await page.getByText('Who runs and who pays').click();
  await expect(page.getByRole('tab')).toHaveText(['Generation', 'Costs', 'Plants', 'Earnings', 'Reservoirs']);
  await page.getByRole('radio', { name: 'Planning' }).last().check();
  await tab(page, 'Plants').click();
  await expect(row(page, 'Results by plant', 'G2').getByRole('cell').last()).toHaveText(
    (100 * G2_ENERGY).toFixed(2),
  );
  await expect(page.getByRole('img', { name: `G2: R$ ${(10 * G2_ENERGY).toFixed(2)}` })).toBeVisible();
  await expectAccessible(page);

  await slider(page, 'G2 cost').fill('30');
  await expect(row(page, 'Results by plant', 'G2')).toContainText((130 * G2_ENERGY).toFixed(2));
  await button(page, 'Save Cost of 10% on a plant’s price as an image').click();
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'SVG').click()]);
  const words = (await readFile(await file.path(), 'utf8')).replace(/<[^>]+>/g, ' ').replace(/\s+/g, ' ');
  expect(words).toContain('Three-stage example · Scenario: G2 cost +30% · Policy: Planning');
});

test('curtailment, block prices and shortfalls show where the case has them @release', async ({ page }) => {
  // With no water at all the wind meets a demand of 50 and 150, and G2 the last 10 of the peak.
  const windy = {
    ...example,
    name: 'Windy',
    horizon: { stages: 2, blocks: ['Night', 'Day'].map((id) => ({ id, share: 0.5 })) },
    buses: [{ ...example.buses[0], demand: 100, blockFactors: [0.5, 1.5] }],
    renewables: [{ id: 'Wind', bus: example.buses[0].id, available: 120 }],
    hydros: [{ ...example.hydros[0], initialStorage: 0, finalTarget: { storage: 30, cost: 1 } }],
    inflows: { kind: 'scenarios', seasons: [[{ inflow: { [example.hydros[0].id]: 0 } }]] },
  };
  await analyse(page, windy, 'report');
  await goTo(page, 'results');
  await page.getByText('Who runs and who pays').click();
  await tab(page, 'Renewables').click();
  await expect(page.getByRole('tabpanel')).toContainText('give 170.0 MWh. Another 70.0 MWh, or 29.2%');
  await tab(page, 'Load blocks').click();
  await expect(row(page, 'Spot price by block', windy.buses[0].id).getByRole('cell')).toHaveText([
    '0.00',
    '100.00',
  ]);
  await tab(page, 'Shortfalls').click();
  await expect(row(page, 'Final storage targets', windy.hydros[0].id).getByRole('cell')).toHaveText([
    '30',
    '100%',
  ]);
});

test('the report prints the study, and none of the studio around it', async ({ page }) => {
  await openAt(page, 'analyse/report');
  await slider(page, 'G2 cost').fill('30');
  const report = page.getByRole('article', { name: 'Report' });
  await expect(report).toContainText('Scenario: G2 cost +30%');
  await expect(report.getByTestId('effect')).toContainText('more');
  const planning = (34400 / 27 + 30 * G2_ENERGY).toLocaleString('en', { maximumFractionDigits: 2 });
  await expect(row(page, 'Expected cost over 3 stages', /^Planning/)).toContainText(planning);
  await expect(report.getByRole('region', { name: 'Run settings' })).toContainText('Thorough');
  await expect(button(page, 'Print or save as PDF')).toBeEnabled();
  await expectAccessible(page);

  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  await expect(report.getByRole('figure', { name: 'Generation mix' })).toBeVisible();
  await expect(
    page.getByRole('navigation').or(page.getByRole('slider')).or(page.getByRole('radio')),
  ).toHaveCount(0);
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});
