import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from '@playwright/test';
import { button, goTo, importFile } from './support/editing';
import { expectExampleSolved } from './support/studio';

const SUB_PATH = '/courses/energy/';

test.use({ serviceWorkers: 'allow' });

const HASHED_NAME = /[\w.-]+-[\w-]{8}\.(?:js|css|wasm|woff2)\b/g;

/** The studio under a sub-path, on a host that can be shut down, or publish a release whose files all have new names. */
async function host(studio) {
  let release = 1;
  const server = createServer(async ({ url }, response) => {
    const prefix = `v${release}-`;
    const isGone = url.includes('/assets/') && !url.includes(prefix);
    if (!url.startsWith(SUB_PATH) || isGone) return response.writeHead(404).end();
    const file = await fetch(new URL(url.slice(SUB_PATH.length).replace(prefix, ''), studio));
    const type = file.headers.get('Content-Type') ?? '';
    response.writeHead(file.status, { 'Content-Type': type, 'Cache-Control': 'no-store' });
    if (!/html|javascript|css/.test(type)) return response.end(Buffer.from(await file.arrayBuffer()));
    const renamed = (await file.text()).replace(HASHED_NAME, `${prefix}$&`);
    if (!url.endsWith('/sw.js')) return response.end(renamed);
    const revised = renamed.replace(/(revision"?: ?["`])/g, `$1${prefix}`);
    return response.end(`${revised}\nself.release = ${release};`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    address: `http://127.0.0.1:${server.address().port}${SUB_PATH}`,
    publish: () => release++,
    shutDown: () => server.close().closeAllConnections(),
  };
}

test('after one visit it offers newer versions, and solves with the server gone @release', async ({
  page,
  context,
  baseURL,
}) => {
  const { address, publish, shutDown } = await host(baseURL);
  try {
    await page.goto(address);
    await expectExampleSolved(page);
    await page.waitForFunction(() => navigator.serviceWorker.controller);

    publish();
    await page.reload();
    await expect(page.getByText('A newer version of Headwater is ready.')).toBeVisible();
    await Promise.all([
      page.waitForEvent('load'),
      page.getByRole('button', { name: 'Update', exact: true }).click(),
    ]);
    expect(
      await context
        .serviceWorkers()
        .at(-1)
        .evaluate(() => self.release),
    ).toBe(2);
  } finally {
    shutDown();
  }

  await page.reload();
  await expectExampleSolved(page);
  // A saved result would show without a solver, so ask for a new one.
  await page.getByRole('slider', { name: 'Demand' }).press('ArrowRight');
  await expect(page.getByTestId('cost-planning')).not.toContainText('1,274.07');
  await expect(page.getByTestId('result-state')).toHaveText('Exact');
  await expect(
    page.getByRole('figure', { name: 'Stored energy' }).getByText('Stage 1').first(),
  ).toBeVisible();

  // None of these was opened while the server was there.
  await goTo(page, 'learn/lesson/4');
  await expect(page.getByTestId('finding')).toContainText('R$ 340.74 more');
  await button(page, 'Embed').click();
  const embedded = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.keyboard.press('Escape');
  await goTo(page, 'gallery');
  await button(page, 'Open Wind in dry weather').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Wind in dry weather');
  await expect(page.getByTestId('result-state')).toHaveText('Exact');
  await button(page, 'Present').click();
  await expect(page.getByRole('complementary', { name: 'What if' })).toBeVisible();
  await goTo(page, 'learn/exercises');
  await expect(page.getByRole('form').first()).toBeVisible();
  await page.goto('about:blank');
  await page.goto(embedded);
  await expect(page.getByTestId('finding')).toContainText('R$ 340.74 more');
});

test('an update in one tab leaves another working on its own version @release', async ({
  page,
  context,
  baseURL,
}) => {
  const { address, publish, shutDown } = await host(baseURL);
  try {
    await page.goto(address);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const other = await context.newPage();
    await other.goto(address);
    await expectExampleSolved(other);

    publish();
    await page.reload();
    await Promise.all([page.waitForEvent('load'), button(page, 'Update').click()]);
    await expect(page.locator('script[type=module]')).toHaveAttribute('src', /assets\/v2-/);

    // Neither this screen nor its worker was loaded before the update.
    await expect(other.locator('script[type=module]')).toHaveAttribute('src', /assets\/v1-/);
    await goTo(other, 'hydrology');
    const buffer = Buffer.from('date,Furnas\n2001-01,5\n2001-02,7\n');
    await importFile(other, 'Choose files', { name: 'furnas.csv', buffer });
    await expect(other.getByText(/2001.*furnas.csv/)).toBeVisible();

    await other.close();
    publish();
    await page.reload();
    await Promise.all([page.waitForEvent('load'), button(page, 'Update').click()]);
    const cachedReleases = () =>
      page.evaluate(async () => {
        const files = await (await caches.open((await caches.keys())[0])).keys();
        return [...new Set(files.flatMap(({ url }) => url.match(/(?<=assets\/)v\d/) ?? []))];
      });
    await expect.poll(cachedReleases).toEqual(['v3']);
  } finally {
    shutDown();
  }
});
