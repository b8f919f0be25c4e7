import { expect, test } from '@playwright/test';
import { goTo, importFile, openAt, slider } from './support/editing';
import { expectExampleSolved } from './support/studio';

/** While `window.garbled` is set, calls get no answer, and a `messageerror` comes in its place if that says so. */
const garble = (page, garbled) =>
  page.evaluate((side) => {
    const { postMessage } = Worker.prototype;
    window.garbled = side;
    window.lost = 0;
    Worker.prototype.postMessage = function (...message) {
      if (!window.garbled) return postMessage.apply(this, message);
      window.lost++;
      if (window.garbled === 'page') setTimeout(() => this.dispatchEvent(new MessageEvent('messageerror')));
    };
  }, garbled);

async function failInWorkers(page) {
  await page.waitForFunction(() => window.lost > 0);
  const fail = () => void setInterval(() => dispatchEvent(new MessageEvent('messageerror')), 50);
  await expect.poll(() => page.workers().length).toBeGreaterThan(0);
  // One worker's failure may end the others.
  await Promise.allSettled(page.workers().map((worker) => worker.evaluate(fail)));
}

for (const side of ['page', 'worker']) {
  test(`a message that the ${side} can’t read fails the run, and Retry solves @release`, async ({ page }) => {
    await openAt(page);
    await expectExampleSolved(page);
    await garble(page, side);
    await slider(page, 'Demand').fill('10');
    if (side === 'worker') await failInWorkers(page);
    await expect(page.getByRole('alert').first()).toContainText('The solver stopped unexpectedly');
    await page.evaluate(() => (window.garbled = undefined));
    await page.getByRole('button', { name: 'Retry' }).first().click();
    await expect(page.getByTestId('result-state')).toHaveText('Exact');
  });
}

test('a message that the files worker can’t read fails the import @release', async ({ page }) => {
  await openAt(page);
  await expectExampleSolved(page);
  await goTo(page, 'hydrology');
  await garble(page, 'worker');
  const started = page.waitForEvent('worker', (worker) => worker.url().includes('files'));
  await importFile(page, 'Choose files', { name: 'flows.csv', buffer: Buffer.from('date,H\n2001-01,5') });
  await started;
  await failInWorkers(page);
  await expect(page.getByText('The work stopped unexpectedly')).toBeVisible();
});
