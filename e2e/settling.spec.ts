import { expect, test } from '@playwright/test';
import { expectAccessible } from './support/axe';
import { button, costsWhen, expectSaved } from './support/editing';
import { openBrazil, press, runControls } from './support/studio';

test('Brazil runs in rounds, with no verdict from the first, which outlives a stop and a reload', async ({
  page,
}) => {
  await page.goto('./');
  await page.getByRole('radio', { name: 'Brazil' }).click();
  await expect(runControls(page)).toContainText('ends by itself: at most 2,048 cuts or 10 min');
  await press(page, 'Run');
  await expect(page.getByTestId('result-state')).toHaveText('Still training', { timeout: 60_000 });
  await press(page, 'Stop');
  const costs = await costsWhen(page, 'Stopped early');
  await expect(page.getByTestId('caution')).toContainText(
    /Not settled yet.*the bounds are [\d.]+%\s±\s[\d.]+% apart/,
  );
  await expect(page.getByTestId('verdict')).toHaveCount(0);
  await expect(page.getByRole('figure', { name: 'Round by round' })).toBeVisible();
  await expectAccessible(page);

  await expectSaved(page);
  await page.reload();
  expect(await costsWhen(page, 'Stopped early')).toEqual(costs);
  await press(page, 'Continue');
  expect(await costsWhen(page, 'Still training')).toEqual(costs);
});

test('one click leads from an unsettled result to a thorough run, whose preview names no cost', async ({
  page,
}) => {
  await openBrazil(page, { iterations: 4, paths: 10 });
  await press(page, 'Run');
  await expect(page.getByTestId('caution')).toContainText('More training usually lowers');
  await button(page, 'Run Thorough').click();
  await expect(page.getByTestId('caution')).toContainText('Too early to tell');
  await expect(page.getByTestId('cost-planning')).toHaveText('–');
  await expect(runControls(page)).toContainText('at most 2,048 cuts');
});
