import { expect, test } from '@playwright/test';
import { analyse, longExample } from './support/analysis';
import { expectAccessible } from './support/axe';
import { button, costsWhen, expectSaved, goTo } from './support/editing';
import { choosePreset, openBrazil, press, runControls, setRunSettings } from './support/studio';

test('the last round of a run in progress outlives a reload, with its cuts @release', async ({ page }) => {
  // Under risk aversion no closeness of the bounds ends the run.
  await analyse(page, { ...longExample, risk: { lambda: 0.5, alpha: 0.3 } }, 'compare');
  await goTo(page, 'results');
  await choosePreset(page, 'Thorough');
  await setRunSettings(page, { 'Cuts per stage': 100_000, 'Paths to simulate': 50 });
  await press(page, 'Run');
  await expect(page.getByTestId('result-state')).toHaveText('Still training');
  await press(page, 'Pause');
  await expect(page.getByRole('figure', { name: 'Round by round' })).toBeVisible();
  await expectAccessible(page);

  const costs = await costsWhen(page, 'Still training');
  await expectSaved(page);
  await page.reload();
  expect(await costsWhen(page, 'Stopped early')).toEqual(costs);
  await goTo(page, 'edit/files');
  await expect(button(page, 'Export the policy')).toBeEnabled();
});

test('an unsettled result has no verdict, and is one click from a thorough run @release', async ({
  page,
}) => {
  await openBrazil(page, { iterations: 4, paths: 10 });
  await press(page, 'Run');
  const caution = page.getByTestId('caution');
  await expect(caution).toContainText(/Not settled yet.*usually lowers.*are [\d.]+%\s±\s[\d.]+% apart/);
  await expect(page.getByTestId('verdict')).toHaveCount(0);

  await button(page, 'Run Thorough').click();
  await expect(caution).toContainText('Too early to tell');
  await expect(page.getByTestId('cost-planning')).toHaveText('–');
  await expect(runControls(page)).toContainText('at most 2,048 cuts or 10 min');
});

test('a run in rounds that ends unsettled offers another round @release', async ({ page }) => {
  await openBrazil(page, { iterations: 4, paths: 10 });
  await choosePreset(page, 'Thorough');
  await setRunSettings(page, { 'Cuts per stage': 4, 'Paths to simulate': 10 });
  await press(page, 'Run');
  await expect(page.getByTestId('caution')).toContainText('With 4 cuts per stage');
  await button(page, 'Train another round').click();
  await expect(page.getByTestId('caution')).toContainText('With 8 cuts per stage');
});
