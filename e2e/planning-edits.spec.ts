import { expect, test } from '@playwright/test';
import { expectAccessible } from './support/axe';
import { button, cell, changes, enter, goTo, openAt, slider } from './support/editing';

const choose = (page, name, label) => cell(page, name).selectOption({ label });

test('outages, growth, blocks, wind and notice are said in a few words, with no pasted list', async ({
  page,
}) => {
  await openAt(page, 'edit/network');
  await page.getByRole('radio', { name: 'Brazil' }).click();
  await button(page, 'Capacity, L9: edit by season or date').click();
  await choose(page, 'From', 'January, year 2');
  await choose(page, 'Up to and including', 'June, year 2');
  await button(page, 'Apply').click();
  await expectAccessible(page);
  await button(page, 'Done').click();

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
  await enter(page, 'Varies by, R1', '20');
  await choose(page, 'When it is dry, R1', 'less');
  await expect(cell(page, 'Varies by, R1')).toHaveValue('20');
  await slider(page, 'Wind and sun').fill('50');
  await expect(cell(page, 'Available power, R1')).toHaveValue('75');

  await page.getByText('Ready-made scenarios').click();
  await button(page, 'Apply: LNG with two months’ notice').click();
  await page.getByText('Dispatch notice').click();
  await expect(cell(page, 'Notice for LNG')).toHaveValue('2');
  await choose(page, 'Notice for LNG', '3 months');
  await expect(changes(page)).toHaveText([
    'LNG: 3 stages’ notice',
    '3 load blocks',
    'Demand grows 3% a year',
    'L9 out of service from Jan Y2 to Jun Y2',
    'Renewable R1 added',
  ]);
});
