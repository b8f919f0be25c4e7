import { expect, test } from '@playwright/test';
import { expectAccessible } from './support/axe';
import { button, goTo, slider } from './support/editing';
import { expectExampleSolved, press } from './support/studio';

/** Visits every screen that the navigation leads to. */
async function forEachScreen(page, check) {
  await page.goto('./');
  await expect(page.getByTestId('gap')).toBeVisible();
  const routes = new Set(['#/results']);
  for (const route of routes) {
    await page.goto(`./${route}`);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    await page.waitForLoadState('networkidle');
    await expect(page.getByRole('progressbar')).toHaveCount(0);
    await check(route);
    await expect(page.getByRole('alert'), route).toHaveCount(0);
    const links = await page
      .locator('header nav a, main > nav a')
      .evaluateAll((all) => all.map((link) => link.hash));
    links.forEach((link) => routes.add(link));
  }
  expect(routes.size).toBeGreaterThan(5);
}

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme, viewport: { width: 1280, height: 720 } });

    test('no screen has a serious axe finding @release', async ({ page }) => {
      test.slow();
      await forEachScreen(page, (route) => expectAccessible(page, { wholePage: route === '#/results' }));
    });

    test('nor has a gallery case, a presented screen or an embedded one @release', async ({ page }) => {
      test.slow();
      const picture = page.getByRole('figure', { name: 'The system' });
      const check = async (landmark) => {
        await expect(landmark.first()).toBeVisible();
        await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
        await expectAccessible(page, { wholePage: true });
      };
      await page.goto('./#/gallery');
      await check(picture);
      await button(page, 'Open Wind in dry weather').click();
      await check(page.getByTestId('verdict'));

      await button(page, 'Present').click();
      await check(slider(page, 'Rain uncertainty'));
      for (const route of ['lesson/3', 'lesson/5', 'play', 'exercises']) {
        await goTo(page, `learn/${route}`);
        await check(route.startsWith('lesson') ? page.getByTestId('finding') : picture);
      }

      for (const route of ['lesson/1', 'exercises']) {
        await page.goto('about:blank');
        await page.goto(`./#/embed/learn/${route}`);
        await check(picture);
      }
    });
  });
}

test.describe('on a phone, in the dark and in Portuguese', () => {
  test.use({ viewport: { width: 390, height: 844 }, colorScheme: 'dark', locale: 'pt-BR' });

  test('no screen scrolls sideways, and the results pass axe @release', async ({ page }) => {
    await forEachScreen(page, async (route) => {
      expect(await page.evaluate(() => document.documentElement.scrollWidth), route).toBe(390);
      if (route === '#/results') await expectAccessible(page, { wholePage: true });
    });
  });
});

test('the keyboard reaches the content, the glossary and the settings, and gets its place back @release', async ({
  page,
}) => {
  await page.goto('./');
  await expectExampleSolved(page);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('main')).toBeFocused();

  await page.getByRole('button', { name: 'EVOSAI', exact: true }).press('Enter');
  await expect(page.getByRole('dialog')).toContainText('Consistent minus planning');
  await page.keyboard.press('Escape');

  await press(page, 'Settings');
  await page.getByText('Advanced', { exact: true }).press('Enter');
  await page.getByRole('switch', { name: /^Train in rounds/ }).press('Space');
  await page.getByRole('switch', { name: /dissertation/ }).press('Space');
  await expect(page.getByLabel('Iterations before the first check')).toHaveValue('1000');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Settings' })).toBeFocused();
});
