import { expect, test } from '@playwright/test';
import { insurable } from '../test/support/insurable';
import { action, analyse, exportedRows, finding, longExample } from './support/analysis';
import { changes, enter, expectSaved, openAt } from './support/editing';
import { inRounds, reloadWithoutSolver } from './support/studio';

test('the example is as cautious as it can be already @release', async ({ page }) => {
  await openAt(page, 'analyse/risk');
  await expect(finding(page)).toContainText('buys nothing');
  await expect(page.getByTestId('change-mean')).toContainText('R$ 1,518.52');
});

test('risk aversion buys an insurance, and can be put into the case', async ({ page }) => {
  await analyse(page, insurable, 'risk');
  await expect(finding(page)).toHaveText(
    'Risk aversion adds R$ 200 (100%) to the consistent policy’s mean cost. ' +
      'The dearest 25% of paths cost R$ 400 (50%) less. Paths with a deficit go from 10% to 0%.',
  );
  expect(await exportedRows(page)).toContainEqual(
    expect.objectContaining({
      policy: 'consistent',
      measure: 'tailCost',
      neutral: expect.closeTo(800),
      averse: expect.closeTo(400),
    }),
  );

  const weight = page.getByRole('main').getByRole('slider', { name: 'Weight on bad outcomes' });
  await weight.fill('0');
  await expect(page.getByText('This setting is risk-neutral')).toBeVisible();
  await weight.fill('0.6');
  await action(page, 'Use in the case').click();
  await expect(changes(page)).toHaveText('Risk: 60% weight on the worst 25%');
});

test('a finished study of a large case is there after a reload @release', async ({ page }) => {
  await analyse(page, longExample, 'risk', inRounds(4, 10));
  const weight = page.getByRole('main').getByRole('slider', { name: 'Weight on bad outcomes' });
  await weight.fill('0.8');
  await enter(page, 'Iterations', '8');
  await enter(page, 'Paths', '30');
  await action(page, 'Run both').click();
  const found = await finding(page).textContent();
  const rows = await exportedRows(page);
  await expectSaved(page);

  await reloadWithoutSolver(page);
  await expect(finding(page)).toHaveText(found);
  await expect(weight).toHaveValue('0.8');
  expect(await exportedRows(page)).toEqual(rows);
});
