import { expect, test } from '@playwright/test';
import { expectAccessible } from './support/axe';
import { button } from './support/editing';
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
  await expect(page.getByTestId('saved')).toHaveAttribute('aria-busy', 'false');
  await page.reload();
  await expect(page.getByRole('button', { name: 'Reset: Certain rain' })).toBeVisible();
  await button(page, 'Restore it').click();
  await expect(claim).toBeVisible();

  await button(page, 'My cases').click();
  await expect(page.getByRole('list', { name: 'My cases' }).getByRole('listitem')).toHaveCount(3);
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

test('a student works out a water value from what is shown, and a teacher gets its key', async ({ page }) => {
  await page.goto('./#/learn/exercises/7');
  const picture = page.getByRole('figure', { name: 'The system' });
  await expect(picture).toContainText('needs');
  const shown = (await picture.textContent()).replace(/\s+/g, ' ');
  const [storage, demand] = [/(\d+) of 150/, /needs (\d+)/].map((pattern) => Number(pattern.exec(shown)[1]));
  const [slow, flexible] = [...shown.matchAll(/(\d+) R\$\/MWh/g)].map((match) => Number(match[1]));
  const short = demand - Math.min(105, storage + 30);
  const cost = slow * Math.min(20, short) + flexible * Math.max(0, short - 20);
  const value = short > 20 ? flexible : slow;

  const exercise = page.getByRole('form', { name: '1. The water value' });
  await exercise.getByLabel('Cost (R$)').fill(`${cost},00`);
  await exercise.getByLabel('Water value (R$/m³)').fill(`-${value}`);
  await exercise.getByRole('button', { name: 'Check' }).click();
  await expect(exercise.getByRole('status')).toHaveText([/Right/, /Mind the sign/]);

  await page.getByRole('radio', { name: 'Key' }).check();
  const row = page.getByRole('row').filter({ has: page.getByRole('rowheader', { name: '7', exact: true }) });
  await expect(row.getByRole('cell').first()).toHaveText(cost.toLocaleString('en'));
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
