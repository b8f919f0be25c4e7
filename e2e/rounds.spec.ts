import { expect, test } from '@playwright/test';
import { analyse, longExample } from './support/analysis';
import { expectAccessible } from './support/axe';
import { button, costsWhen, expectSaved, goTo } from './support/editing';
import {
  holdWorkers,
  inRounds,
  openBrazil,
  press,
  reloadWithoutSolver,
  runFacts,
  unfold,
} from './support/studio';

test('the last round of a run in progress outlives a reload, and the run goes on @release', async ({
  page,
}) => {
  // Under risk aversion no closeness of the bounds ends the run.
  const averse = { ...longExample, risk: { lambda: 0.5, alpha: 0.3 } };
  await analyse(page, averse, 'compare', inRounds(100_000, 50));
  await goTo(page, 'results');
  await expect(page.getByTestId('result-state')).toHaveText('Still training');
  await holdWorkers(page);
  await unfold(page, 'About this run');
  await expect(page.getByRole('figure', { name: 'Round by round' })).toBeVisible();
  await expectAccessible(page);

  const costs = await costsWhen(page, 'Still training');
  await expectSaved(page);
  const release = await reloadWithoutSolver(page);
  expect(await costsWhen(page, 'Still training')).toEqual(costs);
  const cuts = async () => (await runFacts(page, 'Cuts per stage'))[0];
  const saved = await cuts();
  await goTo(page, 'edit/files');
  await expect(button(page, 'Export the policy')).toBeEnabled();

  await goTo(page, 'results');
  release();
  await expect.poll(cuts).toBeGreaterThan(saved);
});

test('a rough run ends in a verdict, and Sharpen takes it a round further @release', async ({ page }) => {
  await openBrazil(page, inRounds(4, 10));
  await expect(page.getByTestId('verdict')).toContainText('too small to tell yet');
  await expect(page.getByText('left to learn after 4 cuts per stage')).toBeVisible();
  await press(page, 'Sharpen');
  await expect(page.getByText('left to learn after 8 cuts per stage')).toBeVisible();
});
