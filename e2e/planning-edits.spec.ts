import { expect, test } from '@playwright/test';
import { expectAccessible } from './support/axe';
import { button, cell, changes, enter, goTo, openAt, shareLink, slider } from './support/editing';
import { switchToBrazil } from './support/studio';

const choose = (page, name, label) => cell(page, name).selectOption({ label });

test('outages, growth, blocks, wind and notice are said in a few words, with no pasted list @release', async ({
  page,
}) => {
  await openAt(page, 'edit/network');
  await switchToBrazil(page);
  await button(page, 'Capacity, L9: edit by season or date').click();
  await choose(page, 'From', 'January, year 2');
  await choose(page, 'Up to and including', 'June, year 2');
  await expectAccessible(page);
  await button(page, 'Apply').click();

  const buses = page.getByRole('region', { name: 'Buses' });
  await cell(buses, 'Select all rows shown').check();
  await button(buses, 'Change over time').click();
  await enter(page, 'Growth, % a year', '3');

  await button(page, 'Split into load blocks').click();
  await enter(page, 'All buses, Heavy', '1.2');
  await expect(cell(page, 'NE, Heavy')).toHaveValue('1.2');
  await enter(page, 'Share of the hours, Heavy', '0.2');
  await expect(page.getByRole('alert')).toContainText('Load blocks: the shares add up to 1.1');
  await enter(page, 'Share of the hours, Light', '0.3');
  await expect(page.getByRole('alert')).toHaveCount(0);

  await goTo(page, 'edit/plants');
  await button(page, 'Add wind or sun').click();
  await enter(page, 'Available power, R1', '50');
  await enter(page, 'Varies by, R1', '± 20%');
  await choose(page, 'When it is dry, R1', 'less');
  await expect(cell(page, 'Varies by, R1')).toHaveValue('20');
  await slider(page, 'Wind and sun').fill('50');
  await expect(cell(page, 'Available power, R1')).toHaveValue('75');

  await page.getByText('Dispatch notice').click();
  await choose(page, 'Notice for LNG', '3 months');
  await expect(changes(page)).toHaveText([
    'LNG: 3 months’ notice',
    '3 load blocks',
    'Demand grows 3% a year',
    'L9 out of service from Jan Y2 to Jun Y2',
    'Renewable R1 added at SE: 75 MWavg, varies by ±20%, less when dry',
  ]);

  await page.getByText('Ready-made scenarios').click();
  await button(page, 'Add: LNG with two months’ notice').click();
  await expect(button(page, 'Add: LNG with two months’ notice')).toBeDisabled();
  await expect(changes(page)).toHaveCount(5);
  await button(page, 'LNG with two months’ notice').click();
  await expect(changes(page)).toHaveText(['LNG: 2 months’ notice']);
});

test('a date can be changed, notice goes with slowness, and wind can ignore the rain @release', async ({
  page,
}) => {
  await openAt(page, 'edit/plants');
  for (const stage of ['Stage 1', 'Stage 2']) {
    await button(page, 'Maximum, G2: edit by season or date').click();
    await choose(page, 'What happens', 'In service until a date');
    await choose(page, 'Up to and including', stage);
    await button(page, 'Apply').click();
  }
  await expect(button(page, 'Maximum, G2: 100')).toBeVisible();

  await button(page, 'More columns').click();
  await enter(page, 'Stages of notice, G2', '2');
  await expect(page.getByRole('alert')).toContainText('Stages of notice: only a slow plant');
  await button(page, 'Drop it').click();
  await enter(page, 'Stages of notice, G1', '2');
  await cell(page, 'Slow, G1').uncheck();
  await expect(cell(page, 'Stages of notice, G1')).toHaveValue('');
  await button(page, 'Undo').click();

  await button(page, 'Add wind or sun').click();
  await choose(page, 'When it is dry, R1', 'neither');
  await expect(changes(page)).toHaveText([
    'G1, stages of notice: 1 → 2',
    'G2 in service until stage 2',
    'Renewable R1 added: 10 MW, varies by ±20%',
  ]);
  await goTo(page, 'edit/inflows');
  await expect(cell(page, 'H, 2')).toHaveValue('100');
  await expect(cell(page, 'R1 ×, 2')).toHaveValue('0.8');
});

test('a final target comes with a cost that makes it count @release', async ({ page }) => {
  await openAt(page, 'edit/reservoirs');
  await button(page, 'More columns').click();
  await enter(page, 'Final target, H', '150');
  await expect(cell(page, 'Target cost, H')).toHaveValue('200');
  await goTo(page, 'results');
  await expect(page.getByTestId('result-state')).toHaveText('Exact');
  await expect(page.getByTestId('cost-planning')).not.toContainText('1,274.07');
});

test('a fuel typed in Portuguese joins the one that the page calls so @release', async ({ page }) => {
  await openAt(page, 'edit/plants');
  await switchToBrazil(page);
  await button(page, 'Português').click();
  await expect(cell(page, 'Combustível, T4')).toHaveValue('Óleo');
  await enter(page, 'Combustível, T4', 'Gás');
  await button(page, 'English').click();
  await expect(cell(page, 'Fuel, T4')).toHaveValue('Gas');
});

test('a phone shows a plant’s cost with its name @release', async ({ page }) => {
  await openAt(page, 'edit/plants');
  await switchToBrazil(page);
  await page.setViewportSize({ width: 360, height: 844 });
  await cell(page, 'Name, T1').scrollIntoViewIfNeeded();
  await expect(cell(page, 'Cost, T1')).toBeInViewport({ ratio: 1 });
});

test('rules are listed in the calendar, corrected, removed, and outlast a link and a longer horizon @release', async ({
  page,
}) => {
  await openAt(page, 'edit/network');
  const calendar = button(page, 'Demand, Bus: edit by season or date');
  await calendar.click();
  await enter(page, 'Growth, % a stage', '3');
  await calendar.click();
  await expect(cell(page, 'Growth, % a stage')).toHaveValue('3');
  await enter(page, 'Growth, % a stage', '2%');

  await goTo(page, 'edit/plants');
  await enter(page, 'Maximum, G2', '120');
  const maximum = button(page, 'Maximum, G2: edit by season or date');
  await maximum.click();
  await button(page, 'Apply').click();
  await maximum.click();
  await button(page, 'Change: G2 in service from stage 2').click();
  await choose(page, 'What happens', 'Out for a spell');
  await choose(page, 'From', 'Stage 3');
  await expectAccessible(page);
  await button(page, 'Apply').click();
  await goTo(page, 'edit/general');
  await enter(page, 'Stages', '4');

  const told = [
    'Stages: 3 → 4',
    'Demand grows 2% a stage',
    'G2, maximum: 100 → 120',
    'G2 out of service in stage 3',
  ];
  await page.goto(await shareLink(page));
  await expect(page).toHaveURL(/results/);
  await expect(changes(page)).toHaveText(told);
  await goTo(page, 'edit/plants');
  await maximum.click();
  await button(page, 'Remove: G2 out of service in stage 3').click();
  await page.keyboard.press('Escape');
  await expect(cell(page, 'Maximum, G2')).toHaveValue('120');
});

test('a plant, a line, a carbon price and a new start are each one step from the what-if panel @release', async ({
  page,
}) => {
  await openAt(page, 'edit/inflows');
  await switchToBrazil(page);
  await button(page, 'Add a plant').click();
  await choose(page.getByRole('dialog'), 'Fuel', 'Coal');
  await enter(page, 'Capacity (MWavg)', 'lots');
  await expect(page.getByRole('alert')).toContainText('Capacity: “lots” is not a number');
  await cell(page, 'Capacity (MWavg)').fill('500');
  await choose(page, 'In service from', 'March, year 2');
  await expectAccessible(page);
  await enter(page, 'Cost (R$/MWh)', '250');
  await button(page, 'Add a line').click();
  await enter(page, 'Capacity (MWavg)', '1000');
  await expect(changes(page)).toHaveText([
    'Line L11 added: SE–S, 1,000 MWavg',
    'Plant T112 added at SE: 500 MWavg at 250 R$/MWh, 1.05 t/MWh, slow, in service from Mar Y2',
  ]);
  for (const left of [1, 0]) {
    await button(page, 'Undo').click();
    await expect(changes(page)).toHaveCount(left);
  }

  await slider(page, 'Carbon').fill('200');
  await button(page, 'Start from').click();
  await choose(page, 'Month', 'April');
  await cell(page, '% full, All').fill('35%');
  await expectAccessible(page);
  await enter(page, 'Recent inflow, % of normal, S', '70');
  await expect(changes(page)).toHaveText([
    'Starts in April',
    'Carbon price: 0 → 200',
    'S, recent inflow: 70% of normal',
    'All reservoirs start 35% full',
  ]);
  await button(page, 'Undo').click();
  await expect(changes(page)).toHaveText(['Carbon price: 0 → 200']);
});

test('a river is built with a canal and a spillway, drawn, and refused if it runs in a circle @release', async ({
  page,
}) => {
  await openAt(page, 'edit/reservoirs');
  await enter(page, 'Starting storage, H', '35%');
  await expect(cell(page, 'Starting storage, H')).toHaveValue('52.5');
  await button(page, 'Add reservoir').click();
  await button(page, 'Add canal').click();
  await button(page, 'More columns').click();
  await choose(page, 'Downstream, H', 'C1');
  await choose(page, 'Downstream, C1', 'H2');
  await choose(page, 'Spills to, H', 'out of the system');
  await choose(page, 'Spills to, H2', 'H');
  await expect(page.getByRole('alert')).toContainText('the cascade runs in a circle');
  await button(page, 'Drop it').click();
  const river = page.getByRole('img', { name: 'The river from H to H2' });
  await expect(river.locator('text')).toHaveText(['H', 'C1', 'H2', 'out of the system']);
  await expect(river.locator('path[stroke-dasharray]')).toHaveCount(1);

  await button(page, 'Value the water left at the end').click();
  await enter(page, 'Stored energy up to, 1', '100%');
  await expect(cell(page, 'Stored energy up to, 1')).toHaveValue('400');
  await expectAccessible(page);
});
