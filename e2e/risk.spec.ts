import { expect, test } from '@playwright/test';
import { action, analyse, example, exportedRows, finding } from './support/analysis';
import { changes, openAt } from './support/editing';

test('the example is as cautious as it can be already', async ({ page }) => {
  await openAt(page, 'analyse/risk');
  await expect(finding(page)).toContainText('buys nothing');
  await expect(page.getByTestId('change-mean')).toContainText('R$ 1,518.52');
});

test('risk aversion buys an insurance, and can be put into the case', async ({ page }) => {
  // Dry once in ten. Committing G1 costs 400, and saves 2,000 of deficit if it is dry.
  const insurable = {
    ...example,
    name: 'Insurable',
    horizon: { stages: 1 },
    buses: [{ id: 'Bus', demand: 20, deficit: [{ cost: 100 }] }],
    hydros: [{ ...example.hydros[0], initialStorage: 0 }],
    thermals: [example.thermals[0]],
    inflows: {
      kind: 'scenarios',
      seasons: [[{ probability: 0.1, inflow: { H: 0 } }, { inflow: { H: 20 } }]],
    },
  };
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
