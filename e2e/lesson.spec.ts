import { expect, test } from '@playwright/test';
import { expectAccessible } from './support/axe';
import { press, system } from './support/classroom';
import { changes, costsWhen, expectSaved, goTo, openAt, savedCases } from './support/editing';
import { expectDone, holdWorkers, inRounds, openBrazil, setRunSettings } from './support/studio';

const title = (page) => page.getByRole('heading', { level: 1 });
const role = (page, kind, name) => page.getByRole(kind, { name, exact: true });
const chart = (page) => page.getByRole('figure').getByRole('img').last();

/** Presses Tab until the control has the focus. */
async function tabTo(page, control, key = 'Tab') {
  await expect(control).toBeVisible();
  for (let presses = 0; presses < 40; presses++) {
    if (await control.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press(key);
  }
  await expect(control).toBeFocused();
}

async function nextStep(page) {
  await role(page, 'button', 'Next').focus();
  await press(page, 'ArrowRight');
}

test('the lesson can be walked, and each step changed, by keyboard alone', async ({ page }) => {
  const finding = page.getByTestId('finding');
  await page.goto('./#/learn/lesson');
  await expect(finding).toContainText('Keep more');
  await expect(system(page)).toContainText(/30 of 150\sm³ 100 of 105\sMW.*G1 slow 0 of 20/);
  await tabTo(page, role(page, 'slider', 'Water to keep'));
  await press(page, 'ArrowRight', 20);
  await expect(system(page)).toContainText(/50 of 150\sm³ 80 of 105\sMW.*G1 slow 20 of 20/);
  await expect(finding).toContainText(
    'You pay R$ 400 now and expect R$ 1,822.22 later. No choice is cheaper',
  );

  await nextStep(page);
  await expect(page).toHaveURL(/lesson\/2$/);
  await tabTo(page, role(page, 'button', 'Cut here'));
  await press(page, 'Enter');
  await expect(finding).toContainText('1 cut misses the curve');

  await nextStep(page);
  await expect(finding).toContainText('At 11 of the 13 forks');
  await tabTo(page, role(page, 'radio', 'Set G1 after the rain'));
  await press(page, 'ArrowRight');
  await expect(page.getByRole('img', { name: /^Inconsistent, expected cost R\$\s1,614\.81/ })).toBeVisible();

  await nextStep(page);
  await expect(finding).toContainText('R$ 340.74 more');
  await tabTo(page, role(page, 'slider', 'Rain uncertainty'));
  await press(page, 'Home');
  await expect(finding).toContainText('there is no gap');
  await tabTo(page, role(page, 'button', 'Reset'), 'Shift+Tab');
  await press(page, 'Enter');

  await nextStep(page);
  await expect(finding).toContainText('That saves R$ 96.30');
  await tabTo(page, role(page, 'slider', 'G2 cost'));
  await press(page, 'End');
  await expect(finding).not.toContainText('96.30');

  await nextStep(page);
  await expect(finding).toContainText('73%');
  await tabTo(page, role(page, 'switch', 'Gas'));
  await press(page, 'Space');
  await expect(finding).toContainText('24%');
  await tabTo(page, role(page, 'button', 'Open Brazil and measure its gap'));
  await press(page, 'Enter');
  await expect(title(page)).toContainText('Brazil');
  await expect(page.getByRole('switch', { name: /Gas/ })).not.toBeChecked();
  await expect(role(page, 'button', 'Stop')).toBeEnabled();
});

test('the lesson and the saved cases leave each other alone @release', async ({ page }) => {
  const finding = page.getByTestId('finding');
  await openAt(page);
  await page.getByRole('slider', { name: 'Demand' }).fill('-30');
  await goTo(page, 'learn/lesson/4');
  await expect(finding).toContainText('R$ 340.74 more');
  await role(page, 'slider', 'Rain uncertainty').fill('0');
  await expect(finding).toContainText('there is no gap');
  await goTo(page, 'results');
  await expect(changes(page)).toHaveText([/Demand/]);

  await setRunSettings(page, inRounds(1, 2));
  await goTo(page, 'learn/lesson/6');
  await role(page, 'switch', 'Gas').click();
  await role(page, 'button', 'Open Brazil and measure its gap').click();
  await expect(page.getByRole('switch', { name: /Gas/ })).not.toBeChecked();
  await page.getByRole('radio', { name: 'Brazil' }).click();
  await expect(page.getByRole('switch', { name: /Gas/ })).toBeChecked();

  await page.goto('about:blank');
  await page.goto('./#/learn/lesson/1');
  await expect(finding).toContainText('you could save R$ 844.44');
});

test('the lesson’s Brazil button opens the finished result @release', async ({ page }) => {
  await openBrazil(page, inRounds(2, 10));
  const costs = await costsWhen(page, 'Simulated');
  await page.getByRole('radio', { name: 'Example' }).click();
  await expect(page.getByTestId('case-name')).toContainText('example');
  await expectSaved(page);
  await goTo(page, 'learn/lesson/6');
  await holdWorkers(page);
  await role(page, 'button', 'Open Brazil and measure its gap').click();
  await expect(title(page)).toContainText('Brazil');
  expect(await costsWhen(page, 'Simulated')).toEqual(costs);
  await expectDone(page);
});

test('the lesson’s links lead to its own example, and a game outlasts a look at the tree @release', async ({
  page,
}) => {
  await openAt(page);
  await page.getByRole('slider', { name: 'Demand' }).fill('-30');
  await goTo(page, 'learn/lesson/5');
  await role(page, 'link', 'Play operator against them').click();
  await role(page, 'button', 'See what comes').click();
  await expect(system(page)).toContainText(/needs 100\sMW/);
  await role(page, 'link', 'Scenario tree').click();
  await expect(page.getByRole('img', { name: /^Planning, expected cost R\$\s1,274\.07/ })).toBeVisible();
  await page.goBack();
  await expect(role(page, 'button', 'End the stage')).toBeVisible();

  await goTo(page, 'results');
  await page.getByRole('radio', { name: 'Example' }).click();
  await expect(changes(page)).toHaveText([/Demand/]);
});

test('the lesson’s links make one copy of the example, however often they are followed @release', async ({
  page,
}) => {
  await openAt(page);
  await page.getByRole('slider', { name: 'Demand' }).fill('-30');
  for (const cost of ['100', '150', '200', '100']) {
    await goTo(page, 'learn/lesson/5');
    await role(page.getByTestId('controls'), 'slider', 'G2 cost').fill(cost);
    await role(page, 'link', 'See where the policies part').click();
    await expect(title(page)).toHaveText('Scenario tree');
    await expect(system(page).first()).toContainText(new RegExp(`MW ${cost}\\sR\\$/MWh`));
  }
  await expect(page.getByLabel('Policy to compare with')).toHaveValue('consistent');
  await goTo(page, 'cases');
  await expect(savedCases(page)).toHaveText([/Open now/, /Demand −30%/]);
});

test('on a projector Brazil’s gap leads, with other slow fuels too @release', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await openAt(page);
  await setRunSettings(page, inRounds(2, 10));
  await goTo(page, 'learn/lesson/6');
  await role(page, 'button', 'Present').click();
  await role(page, 'switch', 'Gas').click();
  await role(page, 'button', 'Open Brazil and measure its gap').click();
  await expect(title(page)).toHaveText('Brazil, slow: Nuclear, LNG, Coal');
  await expectDone(page);
  await expect(page.getByTestId('verdict')).toBeInViewport({ ratio: 1 });
  await expect(page.getByTestId('effect')).toHaveCount(0);
});

test('on a projector every step of the lesson fits the screen, and a remote turns the pages @release', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto('./#/learn/lesson/1');
  await role(page, 'button', 'Present').click();
  for (let step = 1; step <= 6; step++) {
    await expect(page).toHaveURL(new RegExp(`lesson/${step}$`));
    await expect(chart(page)).toBeInViewport({ ratio: 1 });
    await expect(page.getByTestId('controls')).toBeInViewport({ ratio: 1 });
    await press(page, 'PageDown');
  }

  for (const link of await page.getByRole('banner').getByRole('link').all())
    await expect(link).toBeInViewport({ ratio: 1 });
  await role(page, 'link', 'Scenario tree').click();
  for (const plant of ['G1', 'G2']) {
    await expect(role(page, 'slider', `${plant} cost`)).toBeInViewport({ ratio: 1 });
    await role(page, 'slider', `${plant} cost`).fill('100');
  }
  await expect(page.getByRole('img', { name: /^Planning, expected cost R\$\s2,548\.15/ })).toBeVisible();
  await expectAccessible(page, { wholePage: true });
});

test.describe('on a phone, in Portuguese', () => {
  test.use({ viewport: { width: 390, height: 844 }, locale: 'pt-BR' });

  test('a chart is in view with its control @release', async ({ page }) => {
    const controls = page.getByTestId('controls');
    for (let step = 1; step <= 6; step++) {
      await page.goto(`./#/learn/lesson/${step}`);
      await expect(page.locator('[aria-current=step]')).toContainText(`${step}`);
      await expect(controls).toBeVisible();
      const lowest = step === 3 ? chart(page) : controls;
      await lowest.evaluate((element) => element.scrollIntoView({ block: 'end' }));
      for (const part of [chart(page), controls]) await expect(part).toBeInViewport({ ratio: 0.99 });
      const [drawn, panel] = [await chart(page).boundingBox(), await controls.boundingBox()];
      const [upper, lower] = step === 3 ? [panel, drawn] : [drawn, panel];
      expect(upper.y + upper.height).toBeLessThanOrEqual(lower.y + 1);
    }
    await expectAccessible(page);
  });
});
