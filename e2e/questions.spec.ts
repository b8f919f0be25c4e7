import { expect, test } from '@playwright/test';
import { analyse } from './support/analysis';
import { expectAccessible } from './support/axe';
import { button, enter, exportFile, goTo } from './support/editing';
import { unfold } from './support/studio';

/** Half a year with no storage. One month in four is calm, and then 10 MW go unserved at 1,000. */
const calm = {
  format: 1,
  name: 'Calm months',
  units: { money: '€', power: 'MW' },
  horizon: { stages: 3, hoursPerStage: 730, firstYear: 2030 },
  buses: [{ id: 'Town', demand: 100, deficit: [{ cost: 1000 }] }],
  thermals: [{ id: 'Gas', bus: 'Town', cost: 100, max: 90, emissions: 0.5 }],
  renewables: [{ id: 'Wind', bus: 'Town', available: 40 }],
  inflows: {
    kind: 'scenarios',
    seasons: [
      [
        { probability: 0.25, inflow: {}, renewableFactor: { Wind: 0 } },
        { probability: 0.75, inflow: {} },
      ],
    ],
  },
};

test('chances, earnings and emissions are on the results and in the report', async ({ page }) => {
  await analyse(page, calm, 'report');
  await goTo(page, 'results');
  // 1 − 0.75³.
  await expect(page.getByTestId('rationing')).toHaveText('57.8%');

  await button(page, 'Chances: Spot price').click();
  await enter(page, /^Level/, '500');
  await page.getByLabel('From').selectOption('Feb 2030');
  const answer = /above 500.*from February 2030 to March 2030 is 43\.8%/;
  await expect(page.getByTestId('chance')).toHaveText(answer);
  await expectAccessible(page);
  const { buffer } = await exportFile(page, 'Export each path');
  expect(buffer.toString().trim().split('\n')).toHaveLength(1 + 8 * 3);
  await page.keyboard.press('Escape');

  await unfold(page, 'Who runs and who pays');
  await page.getByRole('tab', { name: 'Earnings' }).click();
  // In a quarter of a year's 8,760 hours, each of 90 MW makes 900.
  const gas = page.getByRole('table', { name: 'What plants earn' }).getByRole('row', { name: 'Gas' });
  await expect(gas.getByRole('cell')).toHaveText([/^237\sm$/, /^177\sm$/, /^1\.97\sm$/]);

  await goTo(page, 'analyse/report');
  await expect(page.getByTestId('chance')).toHaveText(answer);
  await expect(page.getByTestId('rationing')).toContainText('57.8%');
  await expect(page.getByTestId('emissions')).toHaveText(/emit 73\.9\skt/);
});
