import { expect, test } from '@playwright/test';
import { expectAccessible } from './support/axe';
import { button, savedCases, slider } from './support/editing';
import { expectExampleSolved } from './support/studio';

async function openFromGallery(page, name) {
  await page.getByRole('button', { name: 'Gallery' }).click();
  await expect(page.getByRole('heading', { name: 'Gallery' })).toBeFocused();
  await button(page, `Open ${name}`).press('Enter');
  await expect(page.getByRole('complementary')).toContainText(name);
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused();
}

test('a gallery case makes its claim, follows its twist, and is saved once @release', async ({ page }) => {
  const claim = page.getByText('the two surprises cancel');
  await page.goto('./');
  await expectExampleSolved(page);
  await openFromGallery(page, 'Wind in dry weather');
  await expect(claim).toBeVisible();

  await page.getByRole('slider', { name: 'Rain uncertainty' }).press('Home');
  await expect(page.getByTestId('gap')).toContainText('1,300');
  await expect(page.getByText('and yet a gap opens')).toBeVisible();
  await expect(claim).toBeHidden();

  await openFromGallery(page, 'Two dams on one river');
  await openFromGallery(page, 'Wind in dry weather');
  await expect(claim).toBeVisible();
  await button(page, 'Make the rain certain').click();
  await expect(page.getByTestId('saved')).toHaveAttribute('aria-busy', 'false');
  await page.reload();
  await expect(page.getByRole('button', { name: 'Reset: Certain rain' })).toBeVisible();
  await button(page, 'Restore it').click();
  await expect(claim).toBeVisible();

  await button(page, 'My cases').click();
  await expect(savedCases(page)).toHaveCount(3);
});

test('a gallery link opens the tree on the decision, and a button changes it @release', async ({ page }) => {
  const costs = page.getByTestId('path-costs');
  await page.goto('./#/gallery/risk');
  await expect(costs).toHaveText('Consistent: R$ 2,000 on this path.');
  await expectAccessible(page);
  await button(page, 'Take the fear away').click();
  await expect(costs).toHaveText('Consistent: R$ 10,000 on this path.');
  await expect(page.getByText('With no risk aversion G1 stays off.')).toBeVisible();
  await page.getByRole('slider', { name: 'Demand' }).press('ArrowRight');
  await expect(page.getByText('You have changed this gallery case.')).toBeVisible();

  await page.goto('./#/gallery/cascade');
  await expect(page.getByRole('radio', { name: 'H1', exact: true })).toBeChecked();
});

test('a card opens the case and the view that it describes, and keeps a copy that was edited @release', async ({
  page,
}) => {
  const costs = page.getByTestId('path-costs');
  async function expectAsOnCard() {
    await openFromGallery(page, 'Fear of a rare drought');
    await expect(page.getByText('G1 runs flat out in stage 1')).toBeVisible();
    await expect(costs).toHaveText('Consistent: R$ 2,000 on this path.');
    await expect(page.getByRole('radio', { name: 'G1', exact: true })).toBeChecked();
  }
  await page.goto('./#/gallery/risk');
  await button(page, 'Take the fear away').click();
  await page.getByRole('radio', { name: 'G2', exact: true }).check();
  await page.getByLabel('Policy', { exact: true }).selectOption('planning');
  await page.getByRole('heading', { level: 1 }).press('ArrowRight');
  await expectAsOnCard();

  await slider(page, 'Demand').fill('10');
  await expectAsOnCard();
  await expectAsOnCard();
  await button(page, 'My cases').click();
  await expect(savedCases(page).filter({ hasText: 'Fear of' })).toHaveText([/Open now/, /Demand \+10%/]);
});

test('the drought case’s future cost and optimum say that they are risk-adjusted @release', async ({
  page,
}) => {
  await page.goto('./#/gallery/risk');
  await page.getByRole('link', { name: 'Future cost' }).click();
  await expect(page.getByTestId('summary')).toContainText('R$ 3,300 (risk-adjusted)');
  await page.getByRole('link', { name: 'Step-through' }).click();
  await page.getByRole('button', { name: /Bound/ }).click();
  await expect(page.getByTestId('narration')).toContainText('R$ 1,550 (risk-adjusted)');
});
