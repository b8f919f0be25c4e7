import { expect, test } from '@playwright/test';
import { expectAccessible } from './support/axe';
import { button, cell, changes, enter, exportFile, goTo, openAt, paste, slider } from './support/editing';
import { expectExampleSolved, switchToBrazil } from './support/studio';

async function openBrazilianPlants(page) {
  await openAt(page, 'edit/plants');
  await switchToBrazil(page);
  await expect(cell(page, 'Cost, T1')).toHaveValue('29.13');
}

test('a drag changes the result, is undone in one step, and can be reset', async ({ page }) => {
  await openAt(page);
  await expectExampleSolved(page);
  const track = await slider(page, 'G2 cost').boundingBox();
  await slider(page, 'G2 cost').hover();
  await page.mouse.down();
  await page.mouse.move(track.x + track.width, track.y + track.height / 2, { steps: 4 });
  await page.mouse.up();
  await expect(changes(page)).toHaveText(['G2 cost +100%']);
  await expect(page.getByTestId('cost-planning')).not.toContainText('1,274.07');

  await page.keyboard.press('ControlOrMeta+Z');
  await expectExampleSolved(page);
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await button(page, 'Reset: G2 cost +100%').click();
  await expect(changes(page)).toHaveCount(0);
  await expect(slider(page, 'G2 cost')).toHaveValue('0');
});

test('a mistake is explained beside its cell, kept, and taken once it is right @release', async ({
  page,
}) => {
  await openAt(page, 'edit/plants');
  await button(page, 'More columns').click();
  await enter(page, 'Minimum, G1', '1.350,5');
  await expect(cell(page, 'Minimum, G1')).toHaveAccessibleDescription(
    /1,350.5 is above the maximum output, 20/,
  );
  await expectAccessible(page);

  await goTo(page, 'edit/reservoirs');
  await expect(cell(page, 'Name, H')).toBeVisible();
  await goTo(page, 'edit/plants');
  await expect(cell(page, 'Minimum, G1')).toHaveValue('1.350,5');
  await enter(page, 'Maximum, G1', '2000');
  await expect(changes(page)).toHaveText(['G1, maximum: 20 → 2,000', 'G1, minimum: 0 → 1,350.5']);

  await button(page, 'Reset Minimum, G1 to 0').click();
  await expect(changes(page)).toHaveText(['G1, maximum: 20 → 2,000']);
});

test('plants are filtered, sorted and edited together @release', async ({ page }) => {
  await openBrazilianPlants(page);
  await page.getByRole('searchbox').fill('nuclear');
  await page.getByRole('button', { name: /^Cost R/ }).click();
  await expect(page.getByLabel(/^Name, /).first()).toHaveValue('T2');
  await cell(page, 'Select all rows shown').check();
  await button(page, 'Edit together').click();
  await enter(page, 'Value', '+30%');
  await expect(cell(page, 'Cost, T1')).toHaveValue('37.869');
  await expect(changes(page)).toHaveText(['Nuclear cost +30%']);
  await expect(slider(page, 'Nuclear cost')).toHaveValue('30');
});

test('a table with headings and a block of cells are pasted from a spreadsheet @release', async ({
  page,
}) => {
  await openBrazilianPlants(page);
  await paste(
    page,
    'Térmicas 2017\r\n\r\nCUSTO\tNome\tBarra\tMáximo\r\n1.350,5\tT4\tSE\t36\r\n99\tNova\tS\t10\r\n',
  );
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('listitem')).toHaveText([
    'T4, cost: 937 → 1,350.5',
    'Plant Nova added at S: 10 MWavg at 99 R$/MWh',
  ]);
  await expectAccessible(page);
  await button(page, 'Apply').click();
  await expect(cell(page, 'Cost, T4')).toHaveValue('1,350.5');

  await cell(page, 'Minimum, T1').click();
  await paste(page, '500\t700\n1000\toops\n');
  await expect(page.getByRole('alert')).toContainText('Row 2, column “Maximum”: “oops” is not a number');
  await expect(cell(page, 'Maximum, T1')).toHaveValue('640');
  await paste(page, '500\t700\n1000\t1.400\n');
  await button(page, '1400 (decimal comma)').click();
  await expect(cell(page, 'Maximum, T2')).toHaveValue('1,400');
  await button(page, 'Undo').click();
  await expect(changes(page)).toHaveCount(2);
});

test('a case is built from blank, and its names stay text @release', async ({ page }) => {
  const name = '=1+1<img src=x>';
  await openAt(page, 'cases');
  await button(page, 'Start from blank').click();
  await enter(page, 'Name, T1', name);

  await goTo(page, 'edit/reservoirs');
  await button(page, 'Add reservoir').click();
  await expect(cell(page, 'Name, H1')).toBeFocused();
  await enter(page, 'Name, H1', '__proto__');
  await enter(page, 'Starting storage, __proto__', '0');
  await goTo(page, 'edit/inflows');
  await cell(page, '__proto__, 1').click();
  await paste(page, '10\n30\n');
  await enter(page, 'Probability, 1', '0.25');

  await goTo(page, 'edit/network');
  await enter(page, 'Name, B1', '<b>Town</b>');
  await button(page, 'Add bus').click();
  await expect(page.getByRole('figure').locator('text', { hasText: '<b>Town</b>' })).toBeVisible();
  await cell(page, 'Demand, <b>Town</b>').click();
  await button(page, 'Demand, <b>Town</b>: edit by season or date').click();
  await page.getByText('Type the values').click();
  await cell(page, 'Demand, Every stage').click();
  await paste(page, '60\t70\t80');
  await page.keyboard.press('Escape');

  // Water worth 0.25 × 10 + 0.75 × 30 = 25 a stage leaves 210 − 75 to the plant, at 100 each.
  await goTo(page, 'results');
  await expect(page.getByTestId('cost-planning')).toHaveText('13,500');
  await expect(slider(page, `${name} cost`)).toBeVisible();
  await expect(page.locator('img[src="x"]')).toHaveCount(0);
  await goTo(page, 'edit/files');
  const { buffer } = await exportFile(page, 'Export: Thermal plants');
  expect(buffer.toString()).toContain(`'${name}`);
});

test('refused typing waits in its field while another screen is open', async ({ page }) => {
  await openAt(page, 'edit/general');
  await enter(page, 'Stages', '12 months');
  await goTo(page, 'results');
  await expect(page.getByTestId('cost-planning')).toBeVisible();
  await goTo(page, 'edit/general');
  await expect(cell(page, 'Stages')).toHaveValue('12 months');
  await expect(page.getByRole('alert')).toHaveText('“12 months” is not a number');
  await cell(page, 'Stages').press('Escape');
  await expect(cell(page, 'Stages')).toHaveValue('3');
});

test('a reservoir added after one was deleted is a new one, after a reload too @release', async ({
  page,
}) => {
  await openAt(page, 'edit/reservoirs');
  await page.getByRole('checkbox').last().check();
  await button(page, 'Delete').click();
  await page.reload();
  await expect(changes(page)).toHaveText(['Reservoir H deleted']);
  await button(page, 'Add reservoir').click();
  await expect(changes(page)).toContainText(['Reservoir H1 added', 'Reservoir H deleted']);
});
