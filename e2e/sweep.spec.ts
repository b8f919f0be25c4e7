import { expect, test } from '@playwright/test';
import { action, analyse, exportedRows, finding, G2_ENERGY, longExample } from './support/analysis';
import { button, cell, enter, openAt, slider } from './support/editing';

/** In the page: once a point is shown the workers get no more jobs, so the sweep is sure to be under way. */
function holdWorkersAfterFirstPoint() {
  const { postMessage } = Worker.prototype;
  const held = [];
  Worker.prototype.postMessage = function (...message) {
    const send = postMessage.bind(this, ...message);
    if (document.querySelector('[data-testid=finding]')) held.push(send);
    else send();
  };
  window.releaseWorkers = () => {
    Worker.prototype.postMessage = postMessage;
    held.forEach((send) => send());
  };
}

test('the example is swept as soon as the range is set', async ({ page }) => {
  await openAt(page, 'analyse/sweep');
  await page.getByLabel('Input').selectOption({ label: 'G2 cost' });
  await enter(page, 'From', '0');
  await enter(page, 'To', '30');
  await enter(page, 'Points', '3');
  await expect(finding(page)).toContainText(
    'G2 cost from 0% to +30%: the consistent policy’s cost rises from R$ 1,518.52',
  );
  await expect(button(page, 'Export CSV')).toBeEnabled();
  const costs = (await exportedRows(page)).filter(
    ({ policy, measure }) => policy === 'planning' && measure === 'cost',
  );
  expect(costs.map(({ factor, value }) => [factor, value])).toEqual(
    [0, 15, 30].map((rise) => [1 + rise / 100, expect.closeTo(34400 / 27 + rise * G2_ENERGY, 4)]),
  );
});

test('a long sweep streams, stops, continues, and goes stale after an edit @release', async ({ page }) => {
  await analyse(page, longExample, 'sweep');
  await enter(page, 'Iterations', '10');
  await enter(page, 'Paths', '30');
  await page.evaluate(holdWorkersAfterFirstPoint);
  await action(page, 'Start the sweep').click();
  await expect(finding(page)).toContainText('G1 cost');
  await action(page, 'Stop').click();
  await expect(page.getByText('Stopped before the end')).toBeVisible();
  const pointsFound = async () => new Set((await exportedRows(page)).map(({ factor }) => factor)).size;
  expect(await pointsFound()).toBeLessThan(7);

  await page.evaluate(() => window.releaseWorkers());
  await action(page, 'Continue').click();
  await expect(finding(page)).toContainText('from −50% to +100%');
  expect(await pointsFound()).toBe(7);
  const rises = (await exportedRows(page))
    .filter(({ policy, measure }) => policy === 'consistent' && measure === 'costChange')
    .map(({ value }) => value);
  expect(rises).toEqual(rises.toSorted((a, b) => a - b));
  expect(rises.map(Math.sign)).toEqual([-1, -1, 0, 1, 1, 1, 1]);

  await slider(page, 'Demand').fill('5');
  await expect(page.getByText('These results predate your last change')).toBeVisible();
  await expect(button(page, 'Export CSV')).toBeDisabled();
});

test('a rough sweep is one click from a thorough one @release', async ({ page }) => {
  await analyse(page, longExample, 'sweep');
  await enter(page, 'Iterations', '2');
  await enter(page, 'Points', '2');
  await action(page, 'Start the sweep').click();
  await action(page, 'Run Thorough').click();
  await expect(cell(page, 'Iterations')).toHaveValue(/^2,?048$/);
  await expect(page.getByTestId('findings')).toContainText('Cuts per stage');
});
