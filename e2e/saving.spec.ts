import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { dumpStore, loadStore } from './support/browser-store';
import {
  button,
  changes,
  enter,
  expectSaved,
  exportFile,
  goTo,
  importFile,
  openAt,
  savedCases,
  slider,
} from './support/editing';
import {
  expectExampleSolved,
  onePathAPass,
  openBrazil,
  press,
  reloadWithoutSolver,
  runFacts,
  switchToBrazil,
} from './support/studio';

const FORMAT_1 = readFileSync('test/fixtures/format-1/browser-store.json', 'utf8');

test('a store of format 1 opens with its cases, results, cuts, baseline and record', async ({ page }) => {
  await loadStore(page, FORMAT_1);
  // With no solver, a result can only have come from the store.
  await page.route('**/*.wasm', (route) => route.abort());
  await openAt(page);
  await expect(changes(page)).toHaveText(['G2 cost +30%']);
  await expect(page.getByTestId('cost-planning')).toHaveText('R$ 1,462.96');
  await expect(button(page, 'Pinned baseline baseline')).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await goTo(page, 'hydrology');
  await expect(page.getByText(/2001.*2012.*rio-claro.csv/)).toBeVisible();
  await expect(page.getByLabel('Factor for H')).toHaveValue('0.5');
  await goTo(page, 'edit/files');
  await expect(button(page, 'Export the policy')).toBeEnabled();
  await goTo(page, 'cases');
  await expect(savedCases(page)).toHaveText([/Three-stage example/, /Usina São João/]);
  await expect(page.getByText('damaged')).toHaveCount(0);
});

test('a store with a run in rounds opens with its result, scenarios, comparisons and cuts @release', async ({
  page,
}) => {
  await loadStore(page, readFileSync('test/fixtures/store-1-rounds/browser-store.json', 'utf8'));
  await openAt(page, 'analyse/compare');
  const changes = page.getByRole('table', { name: 'Scenarios' }).getByRole('row', { name: /^Consistent/ });
  await expect(changes.getByRole('cell').last()).toHaveText(/^\+R?\$?\s?130,000/);
  await goTo(page, 'results');
  await expect(page.getByText('after 128 cuts per stage')).toBeVisible();
  // Its cuts have a slope for each run-of-river plant, which today's have not.
  await goTo(page, 'analyse/water-values');
  await expect(page.getByTestId('finding')).toBeVisible();
  await goTo(page, 'results');
  await press(page, 'Sharpen');
  await expect(page.getByText('after 256 cuts per stage')).toBeVisible();
});

test('edits outlive a reload that follows at once', async ({ page }) => {
  await openAt(page, 'cases');
  for (const percent of ['5', '10', '15']) await slider(page, 'Demand').fill(percent);
  await page.reload();
  await expect(changes(page)).toHaveText(['Demand +15%']);
  await expectSaved(page);
  await expect(savedCases(page)).toHaveCount(1);
});

test('the cuts of a run in progress outlive a reload, and the run goes on @release', async ({ page }) => {
  await openBrazil(page, onePathAPass(5000, 10));
  await expect(page.getByTestId('result-state')).toHaveText('Preview');
  await expect
    .poll(async () =>
      JSON.parse(await dumpStore(page)).stores.cuts.records.some(([[key]]) => key === 'brazil'),
    )
    .toBe(true);

  const release = await reloadWithoutSolver(page);
  await expect(page.getByTestId('result-state')).toHaveText('Preview');
  const iterations = async () => (await runFacts(page, 'Iterations'))[0];
  const saved = await iterations();
  expect(saved).toBeGreaterThan(0);
  await goTo(page, 'edit/files');
  await expect(button(page, 'Export the policy')).toBeEnabled();

  await goTo(page, 'results');
  release();
  await expect.poll(iterations).toBeGreaterThan(saved);
});

test('saved cases are duplicated, renamed, opened and deleted @release', async ({ page }) => {
  await openAt(page, 'cases');
  await slider(page, 'Inflow').fill('-20');
  await button(page, 'Duplicate “Three-stage example”').click();
  await button(page, 'Reset all').click();
  await button(page, 'Rename “Copy of Three-stage example”').click();
  const field = page.getByRole('textbox', { name: 'Name' });
  expect(await field.evaluate((input) => input.parentElement.offsetWidth - input.offsetWidth)).toBe(0);
  await field.fill('Dry year');
  await button(page, 'Save').click();
  await button(page, 'Dry year').click();
  await expect(changes(page)).toHaveText(['Inflow −20%']);

  await goTo(page, 'cases');
  await button(page, 'Delete “Dry year”').click();
  await button(page, 'Delete').click();
  await expect(savedCases(page)).toHaveText([/Three-stage example/]);
  await expect(changes(page)).toHaveCount(0);
});

test('a full store says so, and the work is saved once there is room @release', async ({ page }) => {
  await page.addInitScript(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...record) {
      if (sessionStorage.full) throw new DOMException('No room', 'QuotaExceededError');
      return put.apply(this, record);
    };
  });
  await openAt(page, 'edit/plants');
  await page.evaluate(() => (sessionStorage.full = true));
  await slider(page, 'Demand').fill('10');
  await expect(page.getByText('The browser’s store is full')).toBeVisible();
  await page.reload();
  await expect(changes(page)).toHaveText(['Demand +10%']);
  await expect(page.getByTestId('saved')).toHaveText('Not saved');

  await page.evaluate(() => sessionStorage.removeItem('full'));
  await slider(page, 'Inflow').fill('5');
  await expectSaved(page);
  const { stores } = JSON.parse(await dumpStore(page));
  expect(stores.cases.records.map(([, { value }]) => value.document.current.buses[0].demand)).toEqual([110]);
});

test('with every store blocked the studio works, says so, and offers the case as a file @release', async ({
  page,
}) => {
  await page.addInitScript(() => {
    for (const store of ['indexedDB', 'localStorage', 'sessionStorage']) {
      Object.defineProperty(window, store, {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
    }
  });
  await page.goto('./');
  await expectExampleSolved(page);
  await expect(page.getByText('The browser does not let Headwater save')).toBeVisible();

  await slider(page, 'Demand').fill('10');
  await switchToBrazil(page);
  await expect(changes(page)).toHaveCount(0);
  await page.getByRole('radio', { name: 'Example' }).click();
  await expect(changes(page)).toHaveText(['Demand +10%']);
  const { buffer } = await exportFile(page, 'Download the case');
  expect(JSON.parse(buffer.toString()).buses[0].demand).toBe(110);
});

test('a damaged record is told, recovered from its run, and kept @release', async ({ page }) => {
  const dump = JSON.parse(FORMAT_1);
  dump.stores.cases.records.find(([key]) => key === 'example')[1].value.document.current.thermals = 'lost';
  await loadStore(page, JSON.stringify(dump));
  await openAt(page, 'cases');
  await expect(page.getByText('A saved case was damaged')).toBeVisible();
  await expect(changes(page)).toHaveText(['G2 cost +30%']);
  await expect(savedCases(page)).toHaveCount(2);
  expect((await exportFile(page, 'Download')).buffer.toString()).toContain('"thermals": "lost"');
  await button(page, 'Delete').click();
  await button(page, 'Keep it').click();
  await expect(page.getByText('One damaged record')).toBeVisible();
});

test('two tabs that edit one case each keep their version @release', async ({ page, context }) => {
  await openAt(page);
  await expectExampleSolved(page);
  await expectSaved(page);
  const second = await context.newPage();
  await openAt(second, 'cases');
  await slider(second, 'Inflow').fill('-20');
  await expect(savedCases(second)).toHaveText([/Inflow −20%/]);
  await expectSaved(second);

  await slider(page, 'Demand').fill('10');
  await expect(page.getByText('also changed in another tab')).toBeVisible();
  await expectSaved(page);
  await Promise.all([page.reload(), second.reload()]);
  await expect(changes(page)).toHaveText(['Demand +10%']);
  await expect(changes(second)).toHaveText(['Inflow −20%']);
  await expect(savedCases(second)).toHaveCount(2);
});

test('a record from another tab is taken up, and not written over @release', async ({ page, context }) => {
  const record = (name) => ({
    name: `${name}.csv`,
    buffer: Buffer.from(`date,${name}\n2001-01,5\n2001-02,7\n`),
  });
  await openAt(page, 'hydrology');
  const second = await context.newPage();
  await openAt(second, 'hydrology');
  await importFile(second, 'Choose files', record('Furnas'));
  await expect(page.getByText('The inflow record was changed in another tab')).toBeVisible();
  await importFile(page, 'Add files', record('Itaipu'));
  await expect(second.getByText(/Furnas.csv.*Itaipu.csv/)).toBeVisible();
});

test('Reset all spares what was built, and can be undone after a reload @release', async ({ page }) => {
  await openAt(page, 'cases');
  await button(page, 'Start from blank').click();
  await goTo(page, 'results');
  await expect(page.getByTestId('cost-planning')).toHaveText('30,000');
  await goTo(page, 'edit/plants');
  await button(page, 'Add plant').click();
  await enter(page, 'Cost, T2', '8');
  await goTo(page, 'results');
  await expect(page.getByTestId('cost-planning')).toHaveText('2,400');
  await expect(page.getByTestId('effect')).toHaveCount(0);
  await expect(button(page, 'Reset all')).toHaveCount(0);

  await slider(page, 'Demand').fill('-10');
  await expect(page.getByTestId('effect')).toContainText('240');
  await button(page, 'Reset all').click();
  await page.reload();
  await expect(changes(page)).toHaveCount(0);
  await expect(page.getByTestId('cost-planning')).toHaveText('2,400');
  await button(page, 'Undo').click();
  await expect(changes(page)).toHaveText(['Demand −10%']);
});

test('a browser that won’t keep the store says so, and a backup brings the cases to another @release', async ({
  page,
  browser,
  baseURL,
}) => {
  await page.addInitScript(() => (navigator.storage.persist = async () => false));
  await openAt(page, 'cases');
  await slider(page, 'Demand').fill('10');
  await button(page, 'Start from blank').click();
  await enter(page, 'Name, T1', 'Usina São João');
  await button(page, 'Add plant').click();
  await page.getByRole('link', { name: 'Back up' }).click();
  await expect(page.getByText('Safari clears a site')).toBeVisible();
  const backup = await exportFile(page, 'Back up all cases');

  const other = await browser.newPage({ baseURL });
  await other.addInitScript(() => (navigator.storage.persist = async () => (window.asked = true)));
  await openAt(other);
  expect(await other.evaluate(() => window.asked)).toBeUndefined();
  await slider(other, 'Inflow').fill('-20');
  await other.waitForFunction(() => window.asked);
  await goTo(other, 'cases');
  await importFile(other, 'Restore a backup', backup);
  await expect(other.getByText('2 cases restored.')).toBeVisible();
  await expect(savedCases(other)).toHaveText([/Inflow −20%/, /New case.*2\sthermal/, /Demand \+10%/]);
  await expect(other.getByText('Safari clears a site')).toHaveCount(0);
  await other.close();
});

test('a removed record is brought back after a reload, and a pinned run is a scenario once @release', async ({
  page,
}) => {
  await loadStore(page, FORMAT_1);
  await openAt(page);
  await goTo(page, 'hydrology');
  await page.getByRole('button', { name: /^Remove/ }).click();
  await expect.poll(async () => (await dumpStore(page)).match(/"previous": ?\{/g)?.length).toBe(1);
  await goTo(page, 'cases');
  await page.reload();
  await button(page, 'Bring back: Inflow record from rio-claro.csv').click();
  await goTo(page, 'hydrology');
  await expect(page.getByLabel('Factor for H')).toHaveValue('0.5');
  await goTo(page, 'results');
  await expect(page.getByTestId('effect')).toContainText('R$ 188.89 (12.4%) more than in “Pinned baseline”');
  await expect(page.getByRole('button', { name: /^Pinned baseline/ })).toHaveCount(1);
});
