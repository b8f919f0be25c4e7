import { expect, test } from '@playwright/test';
import { action, analyse, example, exportedRows, G2_ENERGY, longExample } from './support/analysis';
import { expectAccessible } from './support/axe';
import { button, changes, expectSaved, goTo, openAt, slider } from './support/editing';
import { openBrazil, press, setRunSettings } from './support/studio';

const effect = (page) => page.getByTestId('effect');
const basis = (page) => page.getByTestId('effect-basis');
const row = (page, name) =>
  page.getByRole('table', { name: 'Scenarios' }).getByRole('row', { name }).getByRole('cell');

async function shareLink(page) {
  await button(page, 'Share link').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await button(page, 'Close').click();
  return link;
}

async function keep(page, name, percent) {
  await slider(page, name).fill(percent);
  await button(page, 'Keep as a scenario').click();
}

test('dearer gas has one answer by slider, by Run, after a reload and by link @release', async ({ page }) => {
  await openBrazil(page, { iterations: 5, paths: 20 });
  await press(page, 'Run');
  await expect(page.getByTestId('result-state')).toHaveText('Simulated');
  await slider(page, 'Gas cost').fill('30');
  await expect(basis(page)).toContainText('95% interval');
  const answer = await effect(page).textContent();
  expect(answer).toMatch(/R\$.*±/);

  await press(page, 'Run');
  await expect(page.getByTestId('result-state')).toHaveText('Simulated');
  await expect(effect(page)).toHaveText(answer);
  await expectSaved(page);
  await page.reload();
  await expect(effect(page)).toHaveText(answer);
  await page.goto(await shareLink(page));
  await expect(page.getByText('Opened the link')).toBeVisible();
  await expect(effect(page)).toHaveText(answer);
});

test('on a small tree scenarios are exact, and outlast a reload and a link', async ({ page }) => {
  const thermals = example.thermals.with(1, { ...example.thermals[1], fuel: 'Gas' });
  await analyse(page, { ...example, name: 'With gas', thermals }, 'compare');
  await keep(page, 'Gas cost', '30');
  await expect(slider(page, 'Gas cost')).toHaveValue('0');
  await button(page, 'Undo').click();
  await expect(slider(page, 'Gas cost')).toHaveValue('30');
  await expect(effect(page)).toContainText(`costs R$ ${(30 * G2_ENERGY).toFixed(2)} (12.4%) more`);
  await keep(page, 'Gas cost', '20');
  await expect(row(page, /^Consistent/)).toHaveText(['+R$ 188.89', '+R$ 125.93']);
  await expectAccessible(page, { wholePage: true });
  const exported = (await exportedRows(page)).find(({ measure }) => measure === 'consistent');
  expect(exported).toMatchObject({
    scenario: 'Gas cost +30%',
    basis: 'exact',
    change: expect.closeTo(30 * G2_ENERGY),
  });

  await button(page, 'Gas cost +20%').click();
  await button(page, 'Options for Gas cost +30%').click();
  await page.getByRole('switch', { name: 'Use as the baseline' }).check();
  await expectSaved(page);
  await page.reload();
  const against = `costs R$ ${(10 * G2_ENERGY).toFixed(2)} (3.7%) less than in “Gas cost +30%”`;
  await expect(effect(page)).toContainText(against);
  await page.goto(await shareLink(page));
  await expect(page.getByText('Opened the link')).toBeVisible();
  await expect(row(page, /^Consistent/)).toHaveText(['−R$ 62.96']);
  await expect(effect(page)).toContainText(against);
});

test('a seventh scenario leaves the first out, and deleted ones come back to their places @release', async ({
  page,
}) => {
  await openAt(page, 'analyse/compare');
  const percents = ['10', '20', '30', '40', '50', '60', '70'];
  for (const percent of percents) await keep(page, 'G2 cost', percent);
  const headings = page.getByRole('table', { name: 'Scenarios' }).getByRole('columnheader', { name: 'G2' });
  const shown = percents.slice(1).map((percent) => `G2 cost +${percent}%`);
  await expect(headings).toHaveText(shown);
  await expect(button(page, 'G2 cost +10% not compared')).toBeVisible();

  for (const percent of ['30', '60']) {
    await button(page, `Options for G2 cost +${percent}%`).click();
    await button(page, 'Delete').click();
  }
  await expect(headings).toHaveCount(4);
  await button(page, 'Bring back the last of 2 deleted').click();
  await button(page, 'Bring back the deleted scenario').click();
  await expect(headings).toHaveText(shown);
});

test('three edits make three scenarios of one edit, named in the language on show', async ({ page }) => {
  await openAt(page);
  await keep(page, 'G2 cost', '30');
  await keep(page, 'Demand', '10');
  await keep(page, 'Inflow', '-20');
  await expect(changes(page)).toHaveCount(0);
  const listed = (name) =>
    page.getByRole('complementary').getByRole('region', { name }).getByRole('listitem');
  await expect(listed('Scenarios')).toHaveText(['G2 cost +30%', 'Demand +10%', 'Inflow −20%']);
  await button(page, 'Português').click();
  await expect(listed('Cenários')).toHaveText(['Custo (G2) +30%', 'Demanda +10%', 'Afluência −20%']);
});

test('a retired fuel is one change, with one reset @release', async ({ page }) => {
  await openAt(page, 'edit/plants');
  await page.getByRole('radio', { name: 'Brazil' }).click();
  await goTo(page, 'edit/plants');
  await page.getByRole('searchbox').fill('coal');
  await page.getByLabel('Select all rows shown').check();
  await page.getByRole('button', { name: /^Delete/ }).click();
  await expect(changes(page)).toHaveText(['Coal: all 11 plants deleted']);
  await button(page, 'Reset: Coal: all 11 plants deleted').click();
  await expect(changes(page)).toHaveCount(0);
  await expect(page.getByRole('region', { name: 'Case', exact: true })).toContainText(/111\sthermal/);
});

test('a large case’s scenarios wait to be compared @release', async ({ page }) => {
  await analyse(page, longExample, 'compare');
  await setRunSettings(page, { 'Cuts per stage': 10, 'Paths to simulate': 30 });
  await keep(page, 'G2 cost', '10');
  await keep(page, 'G2 cost', '-10');
  await expect(row(page, /^Planning/)).toHaveText(['–', '–']);
  await action(page, 'Compare the scenarios').click();
  await expect(row(page, /^Planning/)).toHaveText([/^\+R\$.*±/, /^−R\$.*±/]);
  await expect(page.getByRole('radiogroup', { name: 'Policy' })).toHaveCount(1);

  const figures = await row(page, /^Planning/).allTextContents();
  await expectSaved(page);
  await page.reload();
  await expect(row(page, /^Planning/)).toHaveText(figures);
  await goTo(page, 'analyse/report');
  await expect(page.getByRole('article', { name: 'Report' })).toBeVisible();
  await expect(row(page, /^Planning/)).toHaveText(figures);
});

test('a report printed from a phone has the paper’s width, and all of six scenarios @release', async ({
  page,
}) => {
  await openAt(page, 'analyse/report');
  for (const percent of ['10', '20', '30', '40', '50', '60']) await keep(page, 'G2 cost', percent);
  await expect(row(page, /^Consistent/)).toHaveCount(6);
  await page.setViewportSize({ width: 390, height: 844 });
  const chart = page.getByRole('figure', { name: /^Change in expected cost/ }).locator('.recharts-wrapper');
  const drawnWidth = () => chart.evaluate(({ clientWidth }) => clientWidth);
  await expect.poll(drawnWidth).toBeLessThan(390);

  // The browser prints as soon as this event returns.
  const printed = await chart.evaluate((drawing) => {
    dispatchEvent(new Event('beforeprint'));
    const table = document.querySelector('table[aria-label=Scenarios]');
    return { chart: drawing.clientWidth, table: table.scrollWidth };
  });
  expect(printed).toEqual({ chart: 696, table: 696 });
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  await expect.poll(drawnWidth).toBeLessThan(390);
});
