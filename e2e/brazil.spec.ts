import { expect, test } from '@playwright/test';
import { expectAccessible } from './support/axe';
import { shareLink } from './support/editing';
import { expectDone, onePathAPass, openBrazil, press, runControls, runFacts } from './support/studio';

/** What the plants' minimum outputs cost over the 84 months: no bound can be under it. */
const MUST_RUN_COST = 11.29e9;

const iterationsDone = async (page) => (await runFacts(page, 'Iterations'))[0] ?? 0;

async function countTrainingJobs(page) {
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    window.trainingJobs = 0;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.argumentList?.[1]?.value === 'passes') window.trainingJobs++;
      return postMessage.call(this, message, ...rest);
    };
  });
  return () => page.evaluate(() => window.trainingJobs);
}

test('bounds and fans stream in, and the run can be stopped and continued @release', async ({ page }) => {
  await openBrazil(page, onePathAPass(5000, 40));
  await expect(page.getByText('The inflows are fitted, not historical.')).toBeVisible();

  const state = page.getByTestId('result-state');
  const status = runControls(page).getByRole('status');
  await expect(page.getByRole('figure', { name: 'Stored energy' }).getByText('Jan Y1').first()).toBeVisible();
  await expect(state).toHaveText('Preview');
  await expect(runControls(page)).toContainText(/\d.* left/);
  const [early] = await runFacts(page, 'Lower bound');
  expect(early).toBeGreaterThanOrEqual(MUST_RUN_COST);
  const seen = await iterationsDone(page);
  await expect.poll(() => iterationsDone(page)).toBeGreaterThan(seen);

  await press(page, 'Stop');
  await expect(status).toHaveText('Stopped early');
  await expect(state).toHaveText('Stopped early');
  const trainingJobs = await countTrainingJobs(page);
  await expectAccessible(page);
  expect(await trainingJobs()).toBe(0);
  const atStop = await iterationsDone(page);
  const bounds = await runFacts(page, 'Lower bound');
  const costs = await runFacts(page, 'Cost over the whole horizon');
  expect(bounds[0]).toBeGreaterThanOrEqual(early);
  bounds.forEach((bound, policy) => expect(bound).toBeLessThan(costs[policy]));
  await expect(page.getByTestId('caution')).toContainText('Too early to tell');

  await press(page, 'Continue');
  await expect.poll(trainingJobs).toBeGreaterThan(0);
  await expect.poll(() => iterationsDone(page)).toBeGreaterThan(atStop);
  expect((await runFacts(page, 'Lower bound'))[0]).toBeGreaterThanOrEqual(bounds[0]);
});

test('however Stop, Continue and edits are hammered, an old result is never shown as current @release', async ({
  page,
}) => {
  await openBrazil(page, onePathAPass(4, 20));
  const state = page.getByTestId('result-state');
  const cost = page.getByTestId('cost-planning');
  await expect(state).toHaveText('Simulated');
  const before = await cost.textContent();

  const demand = page.getByRole('slider', { name: 'Demand' });
  await demand.press('ArrowRight');
  await page.evaluate((old) => {
    const read = (id) => document.querySelector(`[data-testid=${id}]`)?.textContent;
    window.labelsOfOldCost = new Set();
    const note = () => read('cost-planning') === old && window.labelsOfOldCost.add(read('result-state'));
    new MutationObserver(note).observe(document.body, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    note();
  }, before);

  for (const names of [['Stop'], ['Stop', 'Continue'], [], ['Stop', 'Continue', 'Stop'], ['Stop']]) {
    await demand.press('ArrowRight');
    // A button that is not there at this instant misses the click, as it would a user's.
    for (const name of names)
      await runControls(page)
        .getByRole('button', { name, exact: true })
        .evaluateAll((buttons) => buttons[0]?.click());
  }
  await demand.press('ArrowRight');
  await expectDone(page);
  const hammered = await cost.textContent();
  expect(hammered).not.toBe(before);
  expect(
    await page.evaluate(() => [...window.labelsOfOldCost].filter((label) => label !== 'Out of date')),
  ).toEqual([]);

  // A link is solved from nothing.
  await page.goto(await shareLink(page));
  await expect(page.getByText('Opened the link')).toBeVisible();
  await expectDone(page);
  await expect(cost).toHaveText(hammered);
});
