import { expect, test } from '@playwright/test';
import { analyse, longExample } from './support/analysis';
import {
  button,
  changes,
  costsWhen,
  expectSaved,
  exportFile,
  goTo,
  importFile,
  openAt,
  savedCases,
  shareLink,
  slider,
} from './support/editing';
import { expectExampleSolved, inRounds, onePathAPass, openBrazil, setRunSettings } from './support/studio';

async function inCleanProfile(browser, baseURL, visit) {
  const context = await browser.newContext({ baseURL, locale: 'en-US', serviceWorkers: 'block' });
  await visit(await context.newPage()).finally(() => context.close());
}

test('a Brazilian what-if gives the same result after a reload, by link, and from its files @release', async ({
  page,
  browser,
  baseURL,
}) => {
  await openBrazil(page, onePathAPass(4, 10));
  await slider(page, 'Gas cost').fill('30');
  const costs = await costsWhen(page, 'Simulated');
  expect(costs).toHaveLength(3);
  await expectSaved(page);

  await page.reload();
  expect(await costsWhen(page, 'Simulated')).toEqual(costs);
  await expect(slider(page, 'Gas cost')).toHaveValue('30');
  const link = await shareLink(page);
  await goTo(page, 'edit/files');
  const caseFile = await exportFile(page, 'Export the case');
  const policyFile = await exportFile(page, 'Export the policy');

  await inCleanProfile(browser, baseURL, async (other) => {
    await other.goto(link);
    expect(await costsWhen(other, 'Simulated')).toEqual(costs);
    await expect(changes(other)).toHaveText(['Gas cost +30%']);

    await goTo(other, 'cases');
    await importFile(other, 'Import a case', caseFile);
    await expect(changes(other)).toHaveCount(0);
    expect(await costsWhen(other, 'Simulated')).toEqual(costs);

    await goTo(other, 'edit/files');
    await importFile(other, 'Import a policy', policyFile);
    expect(await costsWhen(other, 'Simulated')).toEqual(costs);
  });
});

test('a link gives the sender’s figures, whatever settings were chosen since', async ({
  page,
  browser,
  baseURL,
}) => {
  await analyse(page, longExample, 'compare', inRounds(32, 60));
  await goTo(page, 'results');
  const costs = await costsWhen(page, 'Simulated');
  await setRunSettings(page, inRounds(4, 10));
  expect(await costsWhen(page, 'Simulated')).toEqual(costs);
  const link = await shareLink(page);
  await inCleanProfile(browser, baseURL, async (other) => {
    await other.goto(link);
    expect(await costsWhen(other, 'Simulated')).toEqual(costs);
  });
});

test('a link never overwrites saved work, and one cut short says so @release', async ({ page }) => {
  await openAt(page);
  const link = await shareLink(page);
  await slider(page, 'Demand').fill('10');

  await page.goto(link.slice(0, -20));
  await expect(page.getByRole('alert')).toContainText('damaged or was cut short');
  await page.goto(link);
  await expectExampleSolved(page);
  await goTo(page, 'cases');
  await expect(savedCases(page)).toHaveText([/Open now/, /Demand \+10%/]);
});

test('a file that is refused says why, and changes nothing', async ({ page }) => {
  await openAt(page, 'edit/files');
  const { name, buffer } = await exportFile(page, 'Export the case');
  await importFile(page, 'Import a case', {
    name,
    buffer: Buffer.from(buffer.toString().replace('"cost"', '"costs"')),
  });
  await expect(page.getByRole('alert')).toContainText('did you mean “cost”?');
  await button(page, 'Close').click();

  await importFile(page, 'Import: Thermal plants', {
    name: 'plants.csv',
    buffer: Buffer.from('id;cost\nG1;5\nG2;-1'),
  });
  await expect(page.getByRole('alert')).toContainText('Row 3');
  await expect(button(page, 'Apply')).toBeDisabled();
  await button(page, 'Cancel').click();
  await goTo(page, 'results');
  await expectExampleSolved(page);
});
