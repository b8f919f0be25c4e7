import { expect, test } from '@playwright/test';
import { action, analyse, example, exportedRows, finding } from './support/analysis';
import { goTo, openAt, slider } from './support/editing';

test('the example’s water values follow a click on the map, and an edit', async ({ page }) => {
  await openAt(page, 'analyse/water-values');
  await page.getByRole('radio', { name: 'Planning' }).click();
  await page.getByRole('img', { name: 'By stage and storage, H' }).click();
  // In the last stage, two inflows in three leave G2 running, at 100.
  await expect(finding(page)).toContainText('At the end of stage 2, water in H is worth 66.67 R$/MWh when');
  const rows = await exportedRows(page);
  expect(rows).toHaveLength(3 * 20);
  expect(rows.find(({ stage, storageFrom }) => stage === 2 && storageFrom === 30)).toMatchObject({
    policy: 'planning',
    storageTo: 37.5,
    waterValue: expect.closeTo((20 + 100) / 3, 4),
  });

  await slider(page, 'G2 cost').fill('50');
  await expect(finding(page)).toContainText('is worth 100 R$/MWh when');
});

test('a worker that fails to load says so, and Retry brings the values @release', async ({
  page,
  context,
}) => {
  await context.route('**/analysis.worker*', (route) => route.abort());
  await openAt(page, 'analyse/water-values');
  await expect(page.getByRole('alert')).toContainText('The solver could not be loaded');
  await context.unrouteAll();
  await action(page, 'Retry').click();
  await expect(finding(page)).toContainText('water in H is worth');
});

test('a case with no hydro has no water to value or replay, and can still be swept @release', async ({
  page,
}) => {
  const { hydros, inflows, ...thermal } = example;
  await analyse(page, { ...thermal, name: 'Thermal only' }, 'water-values');
  await expect(page.getByRole('heading', { name: 'No water to value' })).toBeVisible();
  await goTo(page, 'analyse/history');
  await expect(page.getByRole('heading', { name: 'No inflows to replay' })).toBeVisible();
  await goTo(page, 'analyse/sweep');
  // Each of three stages takes 20 MWh at 10 to 40, and 80 MWh at 100.
  await expect(finding(page)).toContainText('rises from R$ 24,600 to R$ 26,400');
});
