import { expect, test } from '@playwright/test';
import { expectAccessible } from './support/axe';
import { press, system } from './support/classroom';
import { button, expectSaved, goTo, openAt, slider } from './support/editing';

const stage = (page, number) => page.getByRole('heading', { name: `Stage ${number} of` });

test('a student plays a round by keyboard, and is compared with the policies', async ({ page }) => {
  const prompt = page.getByTestId('prompt');
  await page.goto('./#/learn/play');
  await expect(prompt).toContainText('The inflow may be 30, 50, or 100.');
  await button(page, 'See what comes').focus();
  await press(page, 'Enter');
  await expect(system(page)).toContainText(/G2 flexible 0 of 100\sMW 100\sR\$.*needs 100\sMW/);
  await press(page, 'Enter', 5);
  // Three inflows of 50 with nothing committed or kept leave 50 MW to G2. The policy runs G1 flat out instead.
  await expect(prompt).toContainText(
    'You spent R$ 5,000. The consistent policy, knowing no more than you, spent R$ 3,800 less',
  );
  await expect(prompt).toContainText('stage 1, where it set G1 to 20 MW (you: 0) and kept 70 m³ (you: 50).');
  const lastStage = page.getByRole('table', { name: 'Stage by stage' }).locator('tbody').last();
  await expect(lastStage.getByRole('cell')).toHaveText(['0', '0', '50', '5,000', '20', '10', '0', '400']);
  await press(page, 'Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Play operator: round 2');
  await expect(stage(page, 1)).toBeVisible();
});

test('a choice can be taken back, and the verdict knows hindsight @release', async ({ page }) => {
  const prompt = page.getByTestId('prompt');
  await page.goto('./#/learn/play');
  await slider(page, 'Set G1').fill('20');
  await button(page, 'See what comes').press('Enter');
  await press(page, 'Enter');
  await button(page, 'Take back').click();
  await slider(page, 'Water to keep').fill('80');
  await button(page, 'End the stage').press('Enter');
  await press(page, 'Enter', 4);
  await expect(prompt).toContainText(/knowing no more than you.*kept 70\sm³ \(you:\s80\)/);

  await button(page, 'Take back').click();
  await button(page, 'Take back').click();
  await slider(page, 'Set G1').fill('10');
  await button(page, 'See what comes').press('Enter');
  await press(page, 'Enter');
  await expect(prompt).toContainText('You made a choice after seeing what came next');
  await expect(prompt).not.toContainText('knowing no more');
});

test('a reload keeps the game’s place, on a saved case too, and the address holds no move @release', async ({
  page,
}) => {
  await page.goto('./#/gallery/cascade');
  await expect(page).toHaveURL(/learn\/tree/);
  await expectSaved(page);
  await goTo(page, 'learn/play/2');
  await slider(page, 'Set G1').fill('10');
  await button(page, 'See what comes').press('Enter');
  await slider(page, 'Water to keep').fill('30');
  await button(page, 'End the stage').press('Enter');
  await press(page, 'Enter');
  await slider(page, 'Water to keep').fill('25');
  await expect(system(page)).toContainText(/25 of 100/);
  const shown = await page.getByRole('main').textContent();
  await page.reload();
  await expect(stage(page, 2)).toBeVisible();
  await expect(page.getByRole('main')).toHaveText(shown);
  await expect(page).toHaveURL(/play\/2$/);
});

test('the game asks nothing where there is no choice @release', async ({ page }) => {
  await openAt(page);
  await slider(page, 'Demand').press('Home');
  await slider(page, 'Inflow').press('End');
  await slider(page, 'Starting storage').press('End');
  await goTo(page, 'learn/play');
  await button(page, 'See what comes').click();
  await expect(page.getByTestId('prompt')).toContainText(
    'There is no choice this time: 150 m³ is all that fits',
  );
  await expect(page.getByRole('slider')).toHaveCount(0);
});

test('the player is told which wind comes with which rain @release', async ({ page }) => {
  await page.goto('./#/gallery/wind');
  await expect(page).toHaveURL(/results/);
  await goTo(page, 'learn/play');
  await expect(page.getByTestId('prompt')).toContainText(
    'an inflow of 10 with 70 MW of wind and sun or an inflow of 70 with 10 MW of wind and sun',
  );
});

test.describe('on a small phone', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true });

  test('a double tap takes one step @release', async ({ page }) => {
    await page.goto('./#/learn/play');
    await expect(button(page, 'See what comes')).toBeInViewport({ ratio: 1 });
    await button(page, 'See what comes').hover();
    const { x, y } = await button(page, 'See what comes').boundingBox();
    for (let tap = 0; tap < 2; tap++) await page.touchscreen.tap(x + 30, y + 10);
    await button(page, 'End the stage').click({ trial: true });
    await expect(stage(page, 1)).toBeVisible();
    await button(page, 'End the stage').tap();
    await expect(stage(page, 2)).toBeVisible();
  });

  test.describe('in Portuguese', () => {
    test.use({ locale: 'pt-BR' });

    test('the prices are in view above the choice @release', async ({ page }) => {
      const picture = page.getByRole('figure', { name: 'O sistema' });
      await page.goto('./#/learn/play');
      for (let step = 0; step < 6; step++) {
        const onward = button(page, step % 2 === 0 ? 'Ver o que vem' : 'Encerrar o estágio');
        for (const part of [picture, page.getByRole('slider'), onward])
          await expect(part).toBeInViewport({ ratio: 1 });
        const [above, below] = [await picture.boundingBox(), await page.getByTestId('prompt').boundingBox()];
        expect(above.y + above.height).toBeLessThan(below.y);
        await onward.click();
      }
      await expect(page.getByTestId('prompt')).toContainText('Vocês divergiram no estágio 1');
      await expectAccessible(page);
    });
  });
});
