import { expect, test } from '@playwright/test';
import { analyse, example, exportedRows, G2_ENERGY, longExample } from './support/analysis';
import { expectAccessible } from './support/axe';
import { button, changes, expectSaved, goTo, openAt, shareLink, slider } from './support/editing';
import {
  expectDone,
  holdWorkers,
  inRounds,
  openBrazil,
  setRunSettings,
  switchToBrazil,
} from './support/studio';

const effect = (page) => page.getByTestId('effect');
const basis = (page) => page.getByTestId('effect-basis');
const row = (page, name) =>
  page.getByRole('table', { name: 'Scenarios' }).getByRole('row', { name }).getByRole('cell');

async function keep(page, name, percent) {
  await slider(page, name).fill(percent);
  await button(page, 'Keep as a scenario').click();
}

test('dearer coal has one answer by slider, after a reload and by link @release', async ({ page }) => {
  await openBrazil(page, inRounds(32, 20));
  await expect(page.getByTestId('result-state')).toHaveText('Simulated');
  await slider(page, 'Coal cost').fill('30');
  await expect(basis(page)).toContainText('95% interval');
  await expectDone(page);
  const answer = await effect(page).textContent();
  expect(answer).toMatch(/R\$.*±/);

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

test('three edits make three scenarios of one edit, named in the language on show @release', async ({
  page,
}) => {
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
  await switchToBrazil(page);
  await goTo(page, 'edit/plants');
  await page.getByRole('searchbox').fill('coal');
  await page.getByLabel('Select all rows shown').check();
  await page.getByRole('button', { name: /^Delete/ }).click();
  await expect(changes(page)).toHaveText(['Coal: all 11 plants deleted']);
  await button(page, 'Reset: Coal: all 11 plants deleted').click();
  await expect(changes(page)).toHaveCount(0);
  await expect(page.getByRole('region', { name: 'Case', exact: true })).toContainText(/111\sthermal/);
});

test('a large case’s scenarios are compared by themselves, and outlast a reload @release', async ({
  page,
}) => {
  await analyse(page, longExample, 'compare', inRounds(10, 30));
  await keep(page, 'G2 cost', '10');
  await keep(page, 'G2 cost', '-10');
  await expect(row(page, /^Planning/)).toHaveText([/^\+R\$.*±/, /^−R\$.*±/]);
  await expect(page.getByRole('radiogroup', { name: 'Policy' })).toHaveCount(1);

  await expectDone(page);
  const figures = await row(page, /^Planning/).allTextContents();
  await expectSaved(page);
  await page.reload();
  await expect(row(page, /^Planning/)).toHaveText(figures);
  await goTo(page, 'analyse/report');
  await expect(page.getByRole('article', { name: 'Report' })).toBeVisible();
  await expect(row(page, /^Planning/)).toHaveText(figures);
});

test('nothing of one edit shows under the name of the next @release', async ({ page }) => {
  await analyse(page, longExample, 'compare', inRounds(16, 30));
  await slider(page, 'Inflow').fill('-10');
  await expect(effect(page)).toContainText('more than before');
  await expectDone(page);
  const section = page.getByRole('region', { name: 'Effect of the edit' });
  await expect(section.getByRole('table', { name: 'Expected costs' })).toBeVisible();

  const release = await holdWorkers(page);
  await page.evaluate(() => {
    window.shown = new Set();
    const note = () =>
      window.shown.add(document.querySelector('[aria-label="Effect of the edit"]')?.textContent ?? '');
    new MutationObserver(note).observe(document.body, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
  await slider(page, 'Inflow').fill('10');
  await expect(section).toContainText('Inflow +10%');
  await expect(page.getByRole('progressbar')).toBeVisible();
  const shown = await page.evaluate(() => [...window.shown].filter((text) => text.includes('Inflow +10%')));
  expect(shown).not.toEqual([]);
  expect(shown.filter((text) => /more than before|\+R\$|Expected cost|Change in/.test(text))).toEqual([]);

  await release();
  await expect(effect(page)).toContainText('less than before');
});

test('a report prints the settings that made its figures, and names a scenario until it is compared @release', async ({
  page,
}) => {
  await analyse(page, longExample, 'report', inRounds(8, 30));
  const report = page.getByRole('article', { name: 'Report' });
  const cuts = (name) =>
    report.getByRole('region', { name, exact: true }).getByText('Most cuts').locator('+ dd');
  await keep(page, 'G2 cost', '10');
  await expect(row(page, /^Planning/)).toHaveText([/^\+R\$.*±/]);
  await expectDone(page);
  const [figure] = await row(page, /^Planning/).allTextContents();

  const release = await holdWorkers(page);
  await setRunSettings(page, inRounds(16, 30));
  await keep(page, 'Demand', '10');
  await expect(report).toContainText('Not compared yet: Demand +10%.');
  await expect(row(page, /^Planning/).first()).toHaveText(figure);
  await expect(cuts('Run settings')).toHaveText('8');

  await release();
  await expect(row(page, /^Planning/)).toHaveText([/^\+R\$.*±/, /^\+R\$.*±/]);
  await expectDone(page);
  await expect(report).not.toContainText('Not compared yet');
  await expect(cuts(/^Run settings/)).toHaveText(['16']);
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
