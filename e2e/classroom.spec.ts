import { expect, test } from '@playwright/test';
import loadHighs from 'highs';
import { example } from './support/analysis';
import { expectAccessible } from './support/axe';
import { press } from './support/classroom';
import { button, expectSaved, exportFile, goTo, importFile, openAt, slider } from './support/editing';
import { switchToBrazil } from './support/studio';

const drawing = (page, name) => page.getByRole('img', { name });

const step = (page, times) => press(page, 'ArrowRight', times);

test('the step-through replays the first iteration, and follows the inflows chosen', async ({ page }) => {
  const narration = page.getByTestId('narration');
  const marked = page.getByTestId('step-detail').locator('[data-marked=true] math');
  await page.goto('./#/learn/steps');
  for (const sentence of [
    'inflow of 30. With no cut yet, stored water is worth nothing. It runs 100 MW of hydro and 0 MW of thermal, for R$ 0,',
    'for R$ 400, and stores 0 m³',
    'for R$ 0, and stores 0 m³',
    'it costs R$ 0, and one more m³ would save R$ 0.',
    'it costs R$ 3,400, and one more m³ would save R$ 100.',
    'it costs R$ 5,400, and one more m³ would save R$ 100.',
  ]) {
    await expect(narration).toContainText(sentence);
    await step(page, 1);
  }
  await expect(marked).toHaveText('α≥2,933.33−66.67v');
  await button(page, 'Step').click();
  await expect(narration).toContainText('86 MW of hydro and 14 MW of thermal, for R$ 280, and stores 44 m³');
  await expectAccessible(page);

  await button(page, 'Back').click();
  await page.getByRole('radiogroup', { name: 'Inflow, Stage 2' }).getByRole('radio', { name: '100' }).check();
  // Stage 2 now leaves 30 m³, where the future costs 2,800/3 and one more m³ saves 40.
  await expect(marked).toHaveText('α≥2,133.33−40v');
  await button(page, 'Reset').click();
  await button(page, 'Play').click();
  await expect(narration).toContainText('Forward · Stage 2');
  await button(page, 'Pause').click();
});

test('a reload keeps the step, the method and the inflows chosen, on a saved case too @release', async ({
  page,
}) => {
  const narration = page.getByTestId('narration');
  await page.goto('./#/gallery/cascade');
  await expect(page).toHaveURL(/learn\/tree/);
  await expectSaved(page);
  await goTo(page, 'learn/steps');
  await page.getByLabel('Method').selectOption('dh-augmented');
  await expect(narration).toContainText('Pre-dispatch');
  await page
    .getByRole('radiogroup', { name: 'Inflow, Stage 1' })
    .getByRole('radio', { checked: false })
    .click();
  for (let count = 0; count < 4; count++) await button(page, 'Step').click();
  await expect(page.locator('main [aria-busy=true]')).toHaveCount(0);
  await expect(page).toHaveURL(/steps\?method=dh-augmented&openings=.*&step=5$/);
  const shown = await page.getByRole('main').textContent();
  await page.reload();
  await expect(page.getByRole('main')).toHaveText(shown);
});

test('a two-stage cut adds its duals, and says why @release', async ({ page }) => {
  await page.goto('./#/learn/steps?method=dh-two-stage&step=4');
  await expect(page.getByRole('row', { name: /Weighted dual/ })).toHaveCount(2);
  await step(page, 1);
  await expect(page.getByTestId('narration')).toContainText('already weighted by chance');
  await expect(page.getByTestId('step-detail')).toContainText('π=0−33.33−33.33=−66.67');
});

test('a group’s address opens its first screen, whatever a mailer adds to it', async ({ page }) => {
  for (const address of ['learn', 'learn/?utm_source=mail', 'embed/learn?lang=en&utm_source=mail']) {
    await page.goto(`./#/${address}`);
    await expect(page.getByRole('heading', { name: 'Use the water, or keep it?' })).toBeVisible();
  }
});

test('a cascade’s water values are per unit of energy, as in Analyse @release', async ({ page }) => {
  await page.goto('./#/gallery/cascade');
  await page.getByRole('link', { name: 'Future cost' }).click();
  const chart = page.getByRole('figure', { name: /Water value/ });
  await expect(chart).toContainText('R$/MWh');
  await chart.getByRole('button', { name: /table/i }).click();
  const emptiest = await chart.getByRole('row').nth(1).locator('td').nth(-2).textContent();
  await goTo(page, 'analyse/water-values');
  await expect(page.getByRole('main')).toContainText(`is worth ${emptiest} R$/MWh`);
});

test('every method steps to its optimum, in Portuguese too @release', async ({ page }) => {
  await page.goto('./#/learn/steps');
  await button(page, 'Português').click();
  for (const method of ['dh-two-stage', 'dh-augmented', 'dh-aggregated', 'hd']) {
    await page.getByLabel('Método').selectOption(method);
    await expect(page.locator('main [aria-busy=true]')).toHaveCount(0);
    const iteration = page.getByLabel('Iteração', { exact: true });
    await iteration.selectOption({ index: (await iteration.getByRole('option').count()) - 1 });
    await page.getByRole('button', { name: /: Limite$/ }).click();
    await expect(page.getByTestId('narration')).toContainText(
      `Chegou ao ótimo, R$ ${method === 'hd' ? '1.274,07' : '1.518,52'}`,
    );
  }
});

test('the tree compares policies, follows a path, and follows an edit', async ({ page }) => {
  await openAt(page, 'learn/tree');
  await expect(drawing(page, /^Planning, expected cost R\$\s1,274\.07/)).toBeVisible();
  await page.getByLabel('Policy', { exact: true }).selectOption('consistent');
  await expect(drawing(page, /^Consistent, expected cost R\$\s1,518\.52/)).toBeVisible();
  await expect(page.getByText('where the policies part: 6 of 39 nodes')).toBeVisible();

  const inflow = (name) =>
    page.getByRole('radiogroup', { name: 'Inflow, Stage 1' }).getByRole('radio', { name });
  await inflow('30').check();
  await expect(page.getByRole('heading', { name: 'Path 27 of 27' })).toBeVisible();
  await inflow('100').check();
  await expect(page.getByRole('heading', { name: 'Path 9 of 27' })).toBeVisible();
  await expect(page.getByRole('figure', { name: 'The system' }).last()).toContainText(
    /Rain, m³ 30.*G2 flexible 20 of 100 MW/,
  );
  await expect(page.getByTestId('path-costs')).toHaveText(
    'Consistent: R$ 800 on this path. Inconsistent: R$ 2,400 on this path.',
  );

  await page.getByLabel('Policy to compare with').selectOption('planning');
  await slider(page, 'G1 cost').fill('100');
  await slider(page, 'G2 cost').fill('100');
  await expect(drawing(page, /^Planning, expected cost R\$\s2,548\.15/)).toBeVisible();
});

test('cuts pile up under the future cost, and a commitment gets a map', async ({ page }) => {
  const summary = page.getByTestId('summary');
  await page.goto('./#/learn/future');
  await page.getByRole('radio', { name: 'Stage 2' }).check();
  await slider(page, 'Iterations').fill('1');
  await expect(summary).toHaveText(
    /1 cut here.* 0\sm³, the estimate is the exact future cost, R\$\s2,933\.33/,
  );
  await slider(page, 'Iterations').press('End');
  await expect(summary).toContainText('cuts here');

  await page.getByLabel('Method').selectOption('dh-aggregated');
  await expect(drawing(page, 'Commitment G1')).toBeVisible();
});

test('a case too large to draw says so, and offers the example @release', async ({ page }) => {
  await openAt(page);
  await switchToBrazil(page);
  await goTo(page, 'learn/tree');
  await expect(page.getByRole('heading', { name: 'This case is too large to draw' })).toBeVisible();
  await goTo(page, 'learn/play');
  await button(page, 'Open the example').click();
  await expect(page.getByTestId('prompt')).toContainText('The inflow may be');
});

test('a solver that fails to load says so on a Learn screen, and Retry solves @release', async ({
  page,
  context,
}) => {
  await context.route('**/*.wasm', (route) => route.abort());
  await page.goto('./#/learn/lesson/4');
  await expect(page.getByRole('main').getByRole('alert')).toContainText('The solver could not be loaded');
  await context.unrouteAll();
  await button(page, 'Retry').click();
  await expect(page.getByTestId('finding')).toContainText('R$ 340.74');
});

test('a step and the whole tree download as LP files @release', async ({ page }) => {
  await page.goto('./#/learn/steps');
  await expect(page.getByTestId('narration')).toBeVisible();
  await step(page, 7);
  const one = await exportFile(page, 'This step (.lp)');
  expect(one.name).toBe('three-stage-example-hd-8.lp');
  // Fourteen megawatts of G1 now, and no cost later.
  expect((await loadHighs()).solve(String(one.buffer)).ObjectiveValue).toBeCloseTo(280, 6);

  await goTo(page, 'learn/tree');
  const tree = await exportFile(page, 'Consistent (.lp)');
  expect((await loadHighs()).solve(String(tree.buffer)).ObjectiveValue).toBeCloseTo(41000 / 27, 6);
});

test('notice and wind are shown, and a screen names what it cannot show @release', async ({ page }) => {
  const narration = page.getByTestId('narration');
  await openAt(page, 'edit/files');
  const theCase = {
    ...example,
    name: 'Extended',
    hydros: [{ ...example.hydros[0], spillCost: 1 }],
    thermals: example.thermals.with(0, { ...example.thermals[0], leadStages: 2 }),
    renewables: [{ id: 'W', bus: 'Bus', available: 10 }],
  };
  await importFile(page, 'Import a case', {
    name: 'case.json',
    buffer: Buffer.from(JSON.stringify(theCase)),
  });
  await expect(page.getByRole('complementary')).toContainText('Extended');

  await goTo(page, 'learn/steps');
  await page.getByLabel('Method').selectOption('dh-augmented');
  await expect(narration).toContainText('it commits 0 MW for Stage 1 and 0 MW for Stage 2');
  await button(page, 'Step').click();
  await expect(narration).toContainText('gets 10 MW of renewables and an inflow of 30');
  await expect(narration).toContainText('It commits 0 MW for Stage 3');
  await expectAccessible(page);

  await goTo(page, 'learn/future');
  await expect(page.getByText('It has no place for costs of spill.')).toBeVisible();
});

test('on a phone, a step’s chart comes into view with the button @release', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto('./#/learn/steps');
  for (let count = 0; count < 6; count++) await button(page, 'Step').click();
  await expect(drawing(page, 'Future cost')).toBeInViewport({ ratio: 1 });
  await expect(button(page, 'Step')).toBeInViewport({ ratio: 1 });

  await page.goto('./#/learn/future');
  await slider(page, 'Iterations').fill('2');
  await expect(drawing(page, 'Future cost')).toBeInViewport({ ratio: 1 });
  await expect(slider(page, 'Iterations')).toBeInViewport();
});
