import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from '@playwright/test';
import { expectAccessible } from './support/axe';
import { dumpStore } from './support/browser-store';
import { copyEmbed, openInHeadwater } from './support/classroom';
import { button, expectSaved, goTo, openAt, savedCases, slider } from './support/editing';
import { expectDone, switchToBrazil } from './support/studio';

const planned = (scope, cost) => scope.getByRole('img', { name: new RegExp(`^Plan.*R\\$\\s${cost}`) });

const coursePage = (html) =>
  `<!doctype html><title>Course</title><input autofocus aria-label="Notes"><div style="height:110vh"></div>${html}`;

/** Runs in every frame, and notes each use of what the browser keeps or shares between tabs. */
function watchStores() {
  window.touched = [];
  for (const [owner, name] of [
    [IDBFactory.prototype, 'open'],
    [Storage.prototype, 'getItem'],
    [Storage.prototype, 'setItem'],
    [Storage.prototype, 'removeItem'],
    [BroadcastChannel.prototype, 'postMessage'],
    [ServiceWorkerContainer.prototype, 'register'],
  ]) {
    const original = owner[name];
    owner[name] = function (...given) {
      window.touched.push(name);
      return original.apply(this, given);
    };
  }
}

test('an embedded screen shows the teacher’s case, and leaves the visitor’s work and page alone @release', async ({
  page,
}) => {
  await page.addInitScript(watchStores);
  await openAt(page, 'learn/tree');
  await slider(page, 'G1 cost').fill('100');
  await slider(page, 'G2 cost').fill('100');
  await expect(planned(page, '2,548.15')).toBeVisible();
  const snippet = await copyEmbed(page, 'HTML for the page');
  // The visitor has another case open, and prefers another language.
  await goTo(page, 'results');
  await switchToBrazil(page);
  await expectDone(page);
  await expect(page.getByTestId('saved')).toHaveAttribute('aria-busy', 'false');
  await button(page, 'Português').click();
  expect(await page.evaluate(() => window.touched)).toEqual(expect.arrayContaining(['open', 'setItem']));

  await page.route('**/course', (route) =>
    route.fulfill({ contentType: 'text/html', body: coursePage(snippet) }),
  );
  await page.goto('./course');
  const [stored, visits] = [await dumpStore(page), await page.evaluate(() => history.length)];
  const frame = page.frameLocator('iframe');
  await expect(planned(frame, '2,548.15')).toBeVisible();
  await expect(frame.getByRole('navigation')).toHaveCount(0);
  await expect(page.getByLabel('Notes')).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(0);

  await slider(frame, 'G1 cost').fill('-50');
  await slider(frame, 'G2 cost').fill('-50');
  await expect(planned(frame, '1,274.07')).toBeVisible();
  expect(await page.frames()[1].evaluate(() => window.touched)).toEqual([]);
  expect(await dumpStore(page)).toBe(stored);
  expect(await page.evaluate(() => history.length)).toBe(visits);

  await slider(frame, 'G1 cost').fill('0');
  await slider(frame, 'G2 cost').fill('0');
  const studio = await openInHeadwater(page, frame);
  await expect(planned(studio, '2.548,15')).toBeVisible();
  await expect(studio).toHaveURL(/#\/learn\/tree$/);
});

test('another site embeds a step of the lesson, which turns its pages in the frame @release', async ({
  page,
  context,
}) => {
  await page.goto('./#/learn/lesson/4');
  const link = await copyEmbed(page);
  expect(link).toMatch(/#\/embed\/learn\/lesson\/4\?lang=en$/);
  const site = createServer((_, response) =>
    response
      .setHeader('Content-Type', 'text/html')
      .end(coursePage(`<iframe src="${link.replace('=en', '=pt')}" width="900" height="760"></iframe>`)),
  );
  await once(site.listen(0, '127.0.0.1'), 'listening');
  try {
    await page.goto(`http://127.0.0.1:${site.address().port}/`);
    const visits = await page.evaluate(() => history.length);
    const frame = page.frameLocator('iframe');
    await expect(frame.getByTestId('finding')).toContainText('R$ 340,74 a mais');
    await frame.getByRole('link', { name: '5. A solução' }).click();
    await expect(frame.getByTestId('finding')).toContainText('R$ 96,30');
    expect(await page.evaluate(() => history.length)).toBe(visits);

    const opening = context.waitForEvent('page');
    await frame.getByRole('link', { name: 'Seja o operador e tente vencê-las' }).click();
    await expect(await opening).toHaveURL(/#\/learn\/play$/);
    await expect(frame.getByTestId('finding')).toContainText('R$ 96,30');
  } finally {
    site.close();
    site.closeAllConnections();
  }
});

test('a link holds the choices made on the tree and the step-through @release', async ({ page, context }) => {
  const student = await context.newPage();
  await openAt(page, 'learn/tree');
  await page.getByLabel('Policy to compare with').selectOption({ label: 'Consistent' });
  await page.getByRole('radio', { name: 'G2', exact: true }).check();
  await student.goto(await copyEmbed(page));
  await expect(student.getByRole('radio', { name: 'G2', exact: true })).toBeChecked();
  await expect(student.getByLabel('Policy to compare with').locator(':checked')).toHaveText('Consistent');

  await page.getByRole('link', { name: 'Step-through' }).click();
  const method = (tab) => tab.getByRole('combobox', { name: 'Method' });
  const [chosen] = await method(page).selectOption({ index: 2 });
  await student.goto(await copyEmbed(page));
  await expect(method(student)).toHaveValue(chosen);
});

test('Open in Headwater keeps the frame’s view, and makes one copy of its case @release', async ({
  page,
}) => {
  await page.goto('./#/gallery/risk');
  await button(page, 'Take the fear away').click();
  await page.goto(`${await copyEmbed(page)}&utm_source=mail`);
  await page.getByRole('radio', { name: 'G2', exact: true }).check();
  await page.getByLabel('Policy to compare with').selectOption('planning');
  await page.getByRole('heading', { level: 1 }).press('ArrowRight');
  await expect(page.getByRole('heading', { name: 'Path 1 of 2' })).toBeVisible();
  const first = await openInHeadwater(page);
  await expectSaved(first);
  await first.close();

  const studio = await openInHeadwater(page);
  await expect(studio.getByRole('radio', { name: 'G2', exact: true })).toBeChecked();
  await expect(studio.getByLabel('Policy to compare with')).toHaveValue('planning');
  await expect(studio.getByRole('heading', { name: 'Path 1 of 2' })).toBeVisible();
  await expect(studio.getByText('With no risk aversion G1 stays off.')).toBeVisible();
  await goTo(studio, 'cases');
  // The teacher's own, and the frame's.
  await expect(savedCases(studio).filter({ hasText: 'Fear of' })).toHaveCount(2);

  await page.goto('./#/embed/learn/play/3');
  await slider(page, 'Set G1').fill('15');
  await button(page, 'See what comes').click();
  await expect((await openInHeadwater(page)).getByRole('main')).toContainText(
    /round 3.*G1 slow 15 of 20.*End the stage/,
  );
});

test('every Learn screen can be embedded, and a broken link says what is wrong @release', async ({
  page,
}) => {
  await page.addInitScript(watchStores);
  await page.goto('./#/learn/lesson');
  const links = page.locator('main > nav a');
  await expect(links.first()).toBeVisible();
  for (const hash of await links.evaluateAll((all) => all.map((link) => link.hash))) {
    await page.goto('about:blank');
    await page.goto(`./${hash.replace('#/', '#/embed/')}`);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
    await expect(page.getByRole('alert')).toHaveCount(0);
    await expectAccessible(page, { wholePage: true });
    expect(await page.evaluate(() => window.touched), hash).toEqual([]);
  }

  await page.goto('./#/embed/learn/tree?case=brazil');
  await button(page, 'Open the example').click();
  await expect(planned(page, '1,274.07')).toBeVisible();
  expect(await page.evaluate(() => window.touched)).toEqual([]);

  for (const [address, cause] of [
    ['learn/tree?lang=en&case=1.H4sIAAAA', 'damaged or was cut short'],
    ['learn/tree?lang=en%26case%3Dbrazil', 'where “&case=” should be'],
    ['learn/steps?method=fastest', '“fastest”'],
    ['cases?lang=pt', '“cases” não é uma tela de Aprender'],
  ]) {
    await page.goto(`./#/embed/${address}`);
    await expect(page.getByRole('alert')).toContainText(cause);
  }
});
