import { expect, test } from '@playwright/test';
import { expectAccessible } from './support/axe';
import { copyEmbed, openInHeadwater } from './support/classroom';
import { button, cell, enter, openAt, slider } from './support/editing';

const view = (page, name) => page.getByRole('radio', { name, exact: true });
const titles = (page) => page.getByRole('article').getByRole('heading', { level: 2 });
const cellsOf = (page, table, variant) =>
  page
    .getByRole('table', { name: table })
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name: String(variant), exact: true }) })
    .getByRole('cell');

test('a student works out a water value from what is shown, and a teacher gets its key', async ({ page }) => {
  await page.goto('./#/learn/exercises/7');
  const picture = page.getByRole('figure', { name: 'The system' });
  await expect(picture).toContainText('needs');
  const shown = (await picture.textContent()).replace(/\s+/g, ' ');
  const [storage, demand] = [/(\d+) of 150/, /needs (\d+)/].map((pattern) => Number(pattern.exec(shown)[1]));
  const [slow, flexible] = [...shown.matchAll(/(\d+) R\$\/MWh/g)].map((match) => Number(match[1]));
  await expect(picture).toContainText(/100\s+or\s+50\s+or\s+30/);
  await expect(page.getByRole('table').locator('td:last-child').filter({ visible: true })).toHaveText([
    '100',
    '50',
    '30',
  ]);
  const short = demand - Math.min(105, storage + 30);
  const cost = slow * Math.min(20, short) + flexible * Math.max(0, short - 20);
  const value = short > 20 ? flexible : slow;

  const exercise = page.getByRole('form', { name: '1. The water value' });
  await exercise.getByLabel('Cost (R$)').fill(`R$ ${3 * cost}/3`);
  await exercise.getByLabel('Water value (R$/MWh)').fill(`-${value}`);
  await exercise.getByRole('button', { name: 'Check' }).click();
  await expect(exercise.getByRole('status')).toHaveText([/Right/, /Mind the sign/]);

  await page.getByRole('radio', { name: 'Key' }).check();
  await expect(cellsOf(page, 'Key', 7).first()).toHaveText(cost.toLocaleString('en'));
  await expect(cellsOf(page, 'Each variant’s data', 7)).toHaveText(
    [storage, demand, slow, flexible].map(String),
  );
});

test('worked solutions, the handout and the key pass axe, and print a page a variant @release', async ({
  page,
}) => {
  await page.goto('./#/learn/exercises');
  await expect(page.getByRole('form')).toHaveCount(3);
  for (const summary of await page.getByText('Worked solution').all()) await summary.click();
  await page.getByRole('button', { name: 'Check' }).first().click();
  await expectAccessible(page);
  for (const [view, articles] of [
    ['handout', 3],
    ['key', 1],
  ]) {
    await page.goto(`./#/learn/exercises/${view}/3`);
    await expect(page.getByRole('article')).toHaveCount(articles);
    await expectAccessible(page);
    const pdf = await page.pdf({ format: 'Letter' });
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(articles);
  }
});

test('an embed never shows the key, nor leads to it @release', async ({ page, context }) => {
  await openAt(page, 'learn/exercises/7');
  await view(page, 'Key').check();
  const link = await copyEmbed(page);
  expect(link).not.toContain('key');

  const student = await context.newPage();
  for (const address of [link, './#/embed/learn/exercises/key/30?lang=en&case=example']) {
    await student.goto('about:blank');
    await student.goto(address);
    await expect(student.getByRole('form')).toHaveCount(3);
    await expect(student.getByRole('article')).toHaveCount(0);
    await expect(student.getByRole('slider')).toHaveCount(0);
  }
  await cell(student, 'Slow output (MW)').fill('20 MW');
  const studio = await openInHeadwater(student);
  await expect(view(studio, 'Solve')).toBeChecked();
  await expect(cell(studio, 'Slow output (MW)')).toHaveValue('20 MW');
});

test('a handout and its key bear one mark, which a slider changes @release', async ({ page }) => {
  await openAt(page, 'learn/exercises/handout/2');
  await expect(titles(page)).toHaveCount(2);
  const [mark] = /Case mark \w{6}/.exec(await titles(page).first().textContent());
  await expect(titles(page).last()).toContainText(mark);
  await view(page, 'Key').check();
  await expect(titles(page)).toHaveText([new RegExp(`Key ${mark}`)]);
  await slider(page, 'Demand').fill('10');
  await expect(titles(page)).toHaveText([new RegExp(`Key (?!${mark})Case mark`)]);
  await slider(page, 'Demand').fill('0');
  await expect(titles(page)).toContainText([mark]);
});

test('student numbers get a handout and a key, and Solve keeps its own variant @release', async ({
  page,
}) => {
  await openAt(page, 'learn/exercises');
  await enter(page, 'Variant', '202300012345');
  await view(page, 'Key').check();
  await expect(cellsOf(page, 'Key', 202300012345)).toHaveCount(7);

  await enter(page, 'Variants', '20239999, Ana');
  await expect(page.getByRole('alert')).toContainText('“Ana” is neither a variant');
  await enter(page, 'Variants', '20239999 4-5');
  await view(page, 'Handout').check();
  await page.reload();
  await expect(titles(page)).toHaveText([/Variant 20239999 /, /Variant 4 /, /Variant 5 /]);
  await view(page, 'Solve').check();
  await expect(cell(page, 'Variant')).toHaveValue('202300012345');
  await view(page, 'Key').check();
  await expect(cell(page, 'Variants')).toHaveValue('20239999, 4-5');
  await page.getByRole('link', { name: 'Exercises' }).click();
  await expect(page).toHaveURL(/exercises\/202300012345$/);
});

test('an answer outlasts a slider and a reload, and its verdict only its own numbers @release', async ({
  page,
}) => {
  await openAt(page, 'learn/exercises/7');
  const exercise = page.getByRole('form', { name: '3. The gap' });
  const [answer, verdict] = [cell(exercise, 'Slow output (MW)'), exercise.getByRole('status').first()];
  await answer.fill('20 MW');
  await button(exercise, 'Check').click();
  await expect(verdict).toContainText('Right');
  await page.reload();
  await expect(verdict).toContainText('Right');
  await expect(page).toHaveURL(/exercises\/7$/);
  await slider(page, 'Demand').fill('10');
  await expect(verdict).toBeEmpty();
  await expect(answer).toHaveValue('20 MW');
});
