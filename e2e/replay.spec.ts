import { expect, test } from '@playwright/test';
import { exportedRows, finding } from './support/analysis';
import { importFile, goTo, openAt } from './support/editing';

test('an imported record is replayed, with its drought picked out and its hole named', async ({ page }) => {
  await openAt(page, 'analyse/history');
  await expect(page.getByText('This record is synthetic')).toBeVisible();
  await expect(finding(page)).toContainText('With the inflows of year');

  await page.getByRole('link', { name: 'Import a record' }).click();
  const flows = { 2000: 100, 2001: 10, 2002: 'NA', 2003: 30 };
  const table = [
    ['Year', ...'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')],
    ...Object.entries(flows).map(([year, flow]) => [year, ...Array(12).fill(flow)]),
  ];
  await importFile(page, 'Choose files', { name: 'H.csv', buffer: Buffer.from(table.join('\n')) });
  // The fit's years don't limit the replay.
  await page.getByLabel('First year').selectOption('2003');
  await goTo(page, 'analyse/history');

  // 300 MWh less 100 stored and three inflows: G1 gives 60 at 20, and G2 the rest at 100.
  await expect(finding(page)).toContainText(
    'With the inflows of 2001, the consistent policy costs R$ 12,200',
  );
  await expect(page.getByText('missing data: windows starting in 2002.')).toBeVisible();
  await expect(page.getByText('This record is synthetic')).toBeHidden();
  await expect(page.getByTestId('notable')).toHaveText(/Driest2001Dearest2001With a deficitnone/);
  await page.getByLabel('Window', { exact: true }).selectOption('2003');
  await expect(finding(page)).toContainText('With the inflows of 2003, the consistent policy costs R$ 6,200');
  await expect(page.getByRole('figure', { name: 'Stored energy' })).toContainText('2003');

  const costs = (await exportedRows(page)).filter(
    ({ policy, measure }) => policy === 'planning' && measure === 'cost',
  );
  expect(costs.map(({ firstYear, value }) => [firstYear, Math.round(value)])).toEqual([
    [2000, 0],
    [2001, 12_200],
    [2003, 6200],
  ]);
});
