import { expect, test } from '@playwright/test';
import {
  action,
  analyse,
  example,
  exportedRows,
  finding,
  G2_ENERGY,
  longExample,
  trust,
} from './support/analysis';
import { expectAccessible } from './support/axe';
import { button, expectSaved, goTo, openAt, slider } from './support/editing';
import { openBrazil, press, runControls, setRunSettings } from './support/studio';

const expectDone = (page) => expect(runControls(page).getByRole('status')).toContainText('Done in');
const edits = (page) => page.getByRole('list', { name: 'What was edited' });

test('raise the gas cost and compare with the baseline @release', async ({ page }) => {
  await openBrazil(page, { iterations: 5, paths: 20 });
  await press(page, 'Run');
  await expect(page.getByTestId('result-state')).toHaveText('Simulated');
  const pinnedCost = parseFloat((await page.getByTestId('cost-consistent').innerText()).slice(3));
  await button(page, 'Pin as baseline').click();
  await slider(page, 'Gas cost').fill('30');
  await page.getByTestId('against-baseline').getByRole('link', { name: 'Compare' }).click();
  await expect(edits(page)).toHaveText('Gas cost +30%');

  await expectDone(page);
  await expect(page.getByText('not trained alike')).toBeHidden();
  await expect(trust(page)).toContainText('the same 20 sampled paths');
  await expect(page.getByRole('figure', { name: 'Storage' })).toContainText('Baseline');
  const row = (await exportedRows(page)).find(({ measure }) => measure === 'consistent');
  expect(row).toMatchObject({ basis: 'paired', paths: 20 });
  expect(Number((row.baseline / 1e9).toPrecision(3))).toBe(pinnedCost);
  expect(row.change / (row.now - row.baseline)).toBeCloseTo(1, 6);
  expect(row.halfWidth).toBeGreaterThan(0);
});

test('with nothing pinned the case as opened is the baseline, and unlike runs can be repeated alike @release', async ({
  page,
}) => {
  const unequal = page.getByText('not trained alike');
  await analyse(page, longExample, 'compare');
  await setRunSettings(page, { 'Iteration limit': 6, 'Paths to simulate': 30 });
  await action(page, 'Start the study').click();
  await expectDone(page);
  await slider(page, 'G2 cost').fill('10');
  await expectDone(page);
  await expect(finding(page)).toContainText('more than before your changes');
  await expect(trust(page)).toContainText('Its cuts were made where a baseline made its own');

  await expectSaved(page);
  await page.reload();
  await expect(finding(page)).toContainText('more than before your changes');

  // Training further, from saved cuts, leaves that baseline behind.
  await press(page, 'Continue');
  await expectDone(page);
  await action(page, 'Compare with the case as opened').click();
  await expect(trust(page)).toContainText('Its cuts were made where a baseline made its own');
  await expectDone(page);
  await expect(unequal).toBeHidden();

  await expectSaved(page);
  await page.reload();
  await press(page, 'Continue');
  await button(page, 'Pin as baseline').click();
  await slider(page, 'G2 cost').fill('20');
  await action(page, 'Run both from nothing').click();
  await expect(trust(page)).toContainText('Its cuts were made where a baseline made its own');
  await expectDone(page);
  await expect(edits(page)).toHaveText('G2 cost +9.1%');
  await expect(unequal).toBeHidden();
});

test('on a small tree the difference is exact, and the baseline outlasts a reload', async ({ page }) => {
  const thermals = example.thermals.with(1, { ...example.thermals[1], fuel: 'Gas' });
  await analyse(page, { ...example, name: 'With gas', thermals }, 'compare');
  await slider(page, 'Gas cost').fill('30');
  await expect(finding(page)).toContainText(`costs R$ ${(30 * G2_ENERGY).toFixed(2)} (12.4%) more`);
  await expect(trust(page)).toContainText('the baseline is the case as it was opened');
  await expectAccessible(page, { wholePage: true });

  await button(page, 'Pin as baseline').click();
  await expect(finding(page)).toContainText('This run is the baseline');
  await slider(page, 'Gas cost').fill('20');
  await expectSaved(page);
  await page.reload();
  await expect(finding(page)).toContainText(`costs R$ ${(10 * G2_ENERGY).toFixed(2)} (3.7%) less`);
  await goTo(page, 'results');
  await expect(page.getByTestId('against-baseline')).toContainText('(3.7%) less than in the baseline');
  await button(page, 'Unpin the baseline').click();
  await expect(page.getByText('than in the baseline')).toBeHidden();
});

test('runs that share no paths, or no period, say so', async ({ page }) => {
  await openAt(page, 'analyse/compare');
  await button(page, 'Pin as baseline').click();
  await analyse(page, longExample, 'compare');
  await setRunSettings(page, { 'Iteration limit': 10, 'Paths to simulate': 30 });
  await action(page, 'Start the study').click();
  await expect(finding(page)).toContainText('cover other stages');

  await button(page, 'Pin this run').click();
  await setRunSettings(page, { Seed: 2 });
  await press(page, 'Run');
  await expect(trust(page)).toContainText('intervals are unpaired');
});
