import { expect, test } from '@playwright/test';
import { analyse, longExample } from './support/analysis';
import { expectAccessible } from './support/axe';
import { button, costsWhen, expectSaved, goTo } from './support/editing';
import { choosePreset, openBrazil, press, setRunSettings } from './support/studio';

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

test('a rough run ends in a verdict, and Continue takes it a round further @release', async ({ page }) => {
  await openBrazil(page, { iterations: 4, paths: 10 });
  await choosePreset(page, 'Thorough');
  await setRunSettings(page, { 'Cuts per stage': 4, 'Paths to simulate': 10 });
  await press(page, 'Run');
  await expect(page.getByTestId('verdict')).toContainText('too small to tell yet');
  await expect(page.getByText('left to learn after 4 cuts per stage')).toBeVisible();
  await press(page, 'Continue');
  await expect(page.getByText('left to learn after 8 cuts per stage')).toBeVisible();
});
