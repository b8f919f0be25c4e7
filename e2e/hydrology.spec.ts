import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { workbook } from '../test/support/workbook';
import { analyse, example } from './support/analysis';
import { expectAccessible } from './support/axe';
import { button, expectSaved, exportFile, goTo, importFile, openAt } from './support/editing';
import { expectExampleSolved, switchToBrazil, unfold } from './support/studio';

const MONTHS = 'Jan Fev Mar Abr Mai Jun Jul Ago Set Out Nov Dez'.split(' ');
const YEARS = [2001, 2002, 2003, 2004, 2005, 2006, 2007, 2008];
const flow = (year, month) => 20.5 + ((year * (month + 1)) % 11);
const rows = YEARS.map((year) => [
  year,
  ...MONTHS.map((_, month) => (year === 2004 ? 'NA' : flow(year, month))),
]);
const table = [['Vazões do rio'], ['Ano', ...MONTHS], ...rows];

const file = (name, content) => ({ name, buffer: Buffer.from(content) });
const chart = (page, name) => page.getByRole('figure', { name });

test('a record is imported, fitted, kept over a reload, planned with and undone', async ({ page }) => {
  await openAt(page, 'hydrology');
  const csv = table.map((cells) => cells.join(';').replaceAll('.', ',')).join('\r\n');
  await importFile(page, 'Choose files', file('rio.csv', Buffer.from(csv, 'latin1')));
  await expect(page.getByText('Missing: all of 2004 in “rio”')).toBeVisible();
  await page.getByLabel('First year').selectOption('2002');
  await page.getByLabel('Factor for H').fill('2');
  await page.getByLabel('Factor for H').press('Enter');
  await expect(page.getByText('4–6 openings a month, from 7 years.')).toBeVisible();
  await unfold(page, 'Record against model');
  for (const name of ['Mean inflow', 'Spread', 'Lag correlation', 'Next month’s forecast']) {
    await expect(chart(page, `${name}, H`)).toBeVisible();
  }
  await expectAccessible(page);

  await page.reload();
  await expect(page.getByLabel('First year')).toHaveValue('2002');
  await button(page, 'Use in the case').click();
  await expect(button(page, 'In use')).toBeVisible();
  await expectSaved(page);

  await goTo(page, 'edit/files');
  const { inflows } = JSON.parse((await exportFile(page, 'Export the case')).buffer.toString());
  const januaries = [2002, 2003, 2005, 2006, 2007, 2008].map((year) => 2 * flow(year, 0));
  expect(inflows.seasons[0].mean.H).toBeCloseTo(januaries.reduce((sum, value) => sum + value) / 6, 5);

  await goTo(page, 'results');
  await expect(page.getByTestId('result-state')).toHaveText('Exact');
  await expect(page.getByTestId('cost-planning')).not.toContainText('1,274.07');
  await button(page, 'Undo').click();
  await expectExampleSolved(page);
});

test('a doubtful number is asked about, and a bad file changes nothing @release', async ({ page }) => {
  await openAt(page, 'hydrology');
  await importFile(page, 'Choose files', file('short.csv', 'date;H\n2001-01;1.350'));
  await button(page, '1350 (decimal comma)').click();
  await expect(page.getByRole('cell', { name: '1,350', exact: true })).toBeVisible();
  await expect(page.getByRole('alert')).toContainText('The record is too short');

  await importFile(page, 'Add files', file('bad.csv', 'date;A\n2001-01;5\n2001-02;<b>dry</b>'));
  await expect(page.getByText('bad.csv: Row 3, column “A”: “<b>dry</b>” is not a number')).toBeVisible();
  await expect(page.getByText('1 series, 2001 to 2001')).toBeVisible();

  await importFile(page, 'Add files', file('rio.xlsx', workbook({ Plan1: table })));
  await page.getByLabel('Series for H').selectOption({ label: 'rio' });
  await expect(button(page, 'Use in the case')).toBeVisible();
});

test('a weekly case refuses months, asks about a water year, and keeps weeks over a reload @release', async ({
  page,
}) => {
  const fixture = (name) => file(name, readFileSync(`test/fixtures/records/${name}`));
  const horizon = { stages: 3, hoursPerStage: 168, firstSeason: 10, firstYear: 2004 };
  await analyse(page, { ...example, name: 'Weekly', horizon }, 'history');
  await goTo(page, 'hydrology');
  await importFile(page, 'Choose files', fixture('unsaid-years.csv'));
  await button(page, 'It starts in October of 2001').click();
  await expect(page.getByRole('alert')).toContainText('Stages of a week need a weekly or daily record');
  await button(page, 'Remove').click();

  await importFile(page, 'Choose files', fixture('weekly.csv'));
  await page.getByLabel('Series for H').selectOption({ label: 'Upper' });
  await button(page, 'Add a series to H').click();
  await expect(page.getByText('Stage 1 follows the inflows of week 9 of 2004.')).toBeVisible();
  await expectSaved(page);
  await page.reload();
  await expect(page.getByText('5–6 openings a week, from 6 years.')).toBeVisible();
  await expect(page.getByLabel('Series added to H')).toHaveValue('1');
  await goTo(page, 'analyse/history');
  await expect(chart(page, 'Stored energy')).toContainText(/W1[0-2] 200\d/);
});

test('a newcomer can try a record that is labelled synthetic @release', async ({ page }) => {
  await openAt(page, 'hydrology');
  await button(page, 'Try a synthetic record').click();
  await expect(page.getByText('This is not history.')).toBeVisible();
  await page.getByText('Model options').click();
  await page.getByLabel('Kind').selectOption('scenarios');
  await expect(page.getByText('40 openings a month, from 40 years.', { exact: true })).toBeVisible();
  await switchToBrazil(page);
  await button(page, 'Draw from this case').click();
  await unfold(page, 'Record against model');
  await expect(chart(page, 'Mean inflow, SE')).toBeVisible();
  await button(page, 'Remove').click();
  await expect(button(page, 'Choose files')).toBeVisible();
});

test('negative months are fitted with additive noise in one step @release', async ({ page }) => {
  await openAt(page, 'hydrology');
  await importFile(
    page,
    'Choose files',
    file('rio.xlsx', workbook({ Plan1: table.with(2, rows[0].with(3, -4)) })),
  );
  await expect(page.getByRole('alert')).toContainText('“H” is -4 in March 2001');
  await button(page, 'Use additive noise').click();
  await page.getByText('Model options').click();
  await expect(page.getByLabel('Noise')).toHaveValue('additive');
  await button(page, 'Use in the case').click();
  await expect(button(page, 'In use')).toBeVisible();
});

test('the preview of a workbook names its sheet and lists every change @release', async ({ page }) => {
  await openAt(page, 'edit/files');
  const added = Array.from({ length: 40 }, (_, index) => [`T${index}`, 'Bus', 1, 2, 10]);
  const plants = [['id', 'bus', 'cost 1', 'cost 2', 'max'], ['G1', 'Bus', 21, 22, 10], ...added];
  await importFile(
    page,
    'Import: Thermal plants',
    file('plants.xlsx', workbook({ Old: [['id']], New: plants }, { hidden: ['Old'] })),
  );
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('Read from “New”');
  await expect(dialog).toContainText('G1, cost: 20 → 21; 22');
  await expect(dialog.getByRole('listitem').filter({ hasText: 'added' })).toHaveCount(40);
  await expectAccessible(page);
});
