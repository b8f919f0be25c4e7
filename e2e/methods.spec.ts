import { expect, test } from '@playwright/test';
import { action, analyse, exportedRows, finding, longExample } from './support/analysis';
import { enter, openAt } from './support/editing';

test('the four methods reach the example’s optima, beside the dissertation’s times', async ({ page }) => {
  await openAt(page, 'analyse/methods');
  await expect(finding(page)).toContainText('the same optimum, R$ 1,518.52');
  expect((await exportedRows(page)).map(({ lowerBound }) => lowerBound)).toEqual(
    [34400, 41000, 41000, 41000].map((total) => expect.closeTo(total / 27, 4)),
  );
  await page.getByRole('heading', { name: 'In the dissertation' }).click();
  const printed = page.getByRole('table', { name: 'In the dissertation' });
  await expect(printed.getByRole('row', { name: 'two-stage' })).toContainText('37,181 s');
});

test('sampled runs get equal iterations, and a risk-averse bound stands beside no mean cost @release', async ({
  page,
}) => {
  await analyse(page, { ...longExample, risk: { lambda: 0.5, alpha: 0.25 } }, 'methods');
  await enter(page, 'Iterations', '4');
  await enter(page, 'Paths', '4');
  await action(page, 'Start the comparison').click();
  await expect(finding(page)).toContainText('two-stage');
  const table = page.getByRole('table', { name: 'On this device' });
  await expect(table).toContainText('Risk-averse bound');
  await expect(table).not.toContainText(/Simulated cost|%/);
  const rows = await exportedRows(page);
  expect(rows.map(({ iterations, fullCost }) => [iterations, fullCost])).toEqual(Array(4).fill([4, null]));
});
