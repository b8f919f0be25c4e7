import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { changes, expectSaved, exportFile, goTo, importFile, openAt, savedCases } from './support/editing';

const buffer = readFileSync('test/fixtures/backup-3/backup.json');

test('a backup takes the place of the open, untouched example, and brings its record', async ({ page }) => {
  await openAt(page, 'cases');
  await importFile(page, 'Restore a backup', { name: 'backup.json', buffer });
  await expect(page.getByText('The inflow record was restored.')).toBeVisible();
  await expect(savedCases(page)).toHaveText([/Demand \+10%/]);
  await goTo(page, 'hydrology');
  await expect(changes(page)).toHaveText(['Demand +10%']);
  await expect(page.getByRole('main')).toContainText('rivers.csv');

  await expectSaved(page);
  await goTo(page, 'cases');
  await page.reload();
  const again = JSON.parse((await exportFile(page, 'Back up all cases')).buffer.toString());
  const { cases, record } = JSON.parse(buffer.toString());
  expect(again).toMatchObject({
    backupFormat: 3,
    cases: [{ key: 'example', current: cases[0].current }],
    record,
  });
});
