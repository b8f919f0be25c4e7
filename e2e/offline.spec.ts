import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from '@playwright/test';
import { expectExampleSolved } from './support/studio';

const SUB_PATH = '/courses/energy/';

test.use({ serviceWorkers: 'allow' });

/** The studio under a sub-path, on a host that can publish a new release and be shut down. */
async function host(studio) {
  let release = 1;
  const server = createServer(async ({ url }, response) => {
    if (!url.startsWith(SUB_PATH)) return response.writeHead(404).end();
    const file = await fetch(new URL(url.slice(SUB_PATH.length), studio));
    response.writeHead(file.status, {
      'Content-Type': file.headers.get('Content-Type') ?? '',
      'Cache-Control': 'no-store',
    });
    response.write(Buffer.from(await file.arrayBuffer()));
    return response.end(url.endsWith('/sw.js') ? `\nself.release = ${release};` : '');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    address: `http://127.0.0.1:${server.address().port}${SUB_PATH}`,
    publish: () => release++,
    shutDown: () => server.close().closeAllConnections(),
  };
}

test('after one visit it offers newer versions, and solves with the server gone', async ({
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
  await expect(page.getByRole('figure', { name: 'Storage' }).getByText('Stage 1').first()).toBeVisible();
});
