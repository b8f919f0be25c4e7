import { expect, test } from '@playwright/test';

const title = (page) => page.getByRole('heading', { level: 1 });
const role = (page, kind, name) => page.getByRole(kind, { name, exact: true });

async function press(page, key, times = 1) {
  for (let count = 0; count < times; count++) await page.keyboard.press(key);
}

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
  await tabTo(page, role(page, 'button', 'Next'), 'Shift+Tab');
  await press(page, 'ArrowRight');
}

test('the lesson can be walked, and each step changed, by keyboard alone', async ({ page }) => {
  const finding = page.getByTestId('finding');
  await page.goto('./#/learn/lesson');
  await expect(finding).toContainText('Keep more');
  await tabTo(page, role(page, 'slider', 'Water to keep'));
  await press(page, 'ArrowRight', 50);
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
  await tabTo(page, role(page, 'radio', 'Set after the inflow'));
  await press(page, 'ArrowRight');
  await expect(page.getByRole('img', { name: /^Inconsistent, expected cost R\$\s1,614\.81/ })).toBeVisible();

  await nextStep(page);
  await expect(finding).toContainText('R$ 340.74 more');
  await tabTo(page, role(page, 'switch', 'G1'));
  await press(page, 'Space');
  await expect(finding).toContainText('there is no gap');
  await press(page, 'Space');

  await nextStep(page);
  await expect(finding).toContainText('That saves R$ 96.30');
  await tabTo(page, role(page, 'slider', 'Inflow'));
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

test('a student plays a round by keyboard, and is compared with the policies', async ({ page }) => {
  const prompt = page.getByTestId('prompt');
  await page.goto('./#/learn/play');
  await expect(prompt).toContainText('The inflow may be 100 (33%), 50 (33%), or 30 (33%)');
  await tabTo(page, role(page, 'button', 'See the inflow'));
  await press(page, 'Enter', 6);
  // Three inflows of 50 with nothing committed or kept leave 50 MW to G2. The policy runs G1 flat out instead.
  await expect(prompt).toContainText(
    'You spent R$ 5,000. The consistent policy, knowing no more than you, spent R$ 3,800 less',
  );
  await press(page, 'Enter');
  await expect(title(page)).toHaveText('Play operator: round 2');
  await expect(prompt).toContainText('Stage 1.');
});

test('on a projector every step of the lesson fits the screen, and a remote turns the pages @release', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto('./#/learn/lesson/1');
  await role(page, 'button', 'Present').click();
  for (let step = 1; step <= 6; step++) {
    await expect(page).toHaveURL(new RegExp(`lesson/${step}$`));
    await expect(page.getByRole('figure').getByRole('img')).toBeInViewport({ ratio: 1 });
    await press(page, 'PageDown');
  }
});
