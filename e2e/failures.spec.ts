import { expect, test } from '@playwright/test';
import { expectExampleSolved, onePathAPass, openBrazil, press } from './support/studio';

test('a solver that fails to load says so, and Retry solves', async ({ page, context }) => {
  await context.route('**/*.wasm', (route) => route.abort());
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('The solver could not be loaded');

  await context.unrouteAll();
  await page.getByRole('button', { name: 'Retry' }).click();
  await expectExampleSolved(page);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a worker that dies in the middle of a run is reported, and Retry replaces it @release', async ({
  page,
}) => {
  await openBrazil(page, onePathAPass(5000, 20));
  await expect(page.getByRole('figure', { name: 'Stored energy' })).toContainText('Jan Y1');
  await page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
  await expect(page.getByRole('alert')).toContainText('The solver stopped unexpectedly');

  await page.getByRole('button', { name: 'Retry' }).click();
  await press(page, 'Stop');
  await expect(page.getByRole('status').filter({ hasText: 'Stopped early' })).toBeVisible();
  await expect(page.getByRole('figure', { name: 'Stored energy' })).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a screen that fails to load says so, and Retry brings it @release', async ({ page }) => {
  await page.route('**/Results-*.js', (route) => route.abort());
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('did not load');

  await page.unrouteAll();
  await page.getByRole('button', { name: 'Retry' }).click();
  await expectExampleSolved(page);
});

test('with local storage blocked, the studio still solves and changes language', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    }),
  );
  await page.goto('./');
  await page.getByRole('button', { name: 'Português' }).click();
  await expect(page.getByTestId('cost-planning')).toHaveText('R$ 1.274,07');
});
