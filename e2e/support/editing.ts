import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';

export const cell = (page, name) => page.getByLabel(name, { exact: true });
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const slider = (page, name) => page.getByRole('slider', { name });
export const changes = (page) =>
  page.getByRole('region', { name: 'Your changes', exact: true }).getByRole('listitem');
export const savedCases = (page) => page.getByRole('list', { name: 'My cases' }).getByRole('listitem');

/** Within the page, without loading it again. */
export const goTo = (page, route) => page.evaluate((to) => (location.hash = `#/${to}`), route);

export async function openAt(page, route = 'results') {
  await page.goto(`./#/${route}`);
  await expectSaved(page);
}

export async function expectSaved(page) {
  await expect(page.getByTestId('saved')).toHaveText('Saved');
  await expect(page.getByTestId('saved')).toHaveAttribute('aria-busy', 'false');
}

export async function enter(page, name, text) {
  await cell(page, name).fill(text);
  await cell(page, name).press('Enter');
}

/** Through the real clipboard, into whatever has the focus. */
export async function paste(page, text) {
  await page.context().grantPermissions(['clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+V');
}

export async function exportFile(page, buttonName) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, buttonName).click()]);
  return { name: file.suggestedFilename(), buffer: await readFile(await file.path()) };
}

export async function importFile(page, buttonName, file) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, buttonName).click()]);
  await chooser.setFiles({ mimeType: 'application/octet-stream', ...file });
}

/** The three policies' costs as shown, once the result is in the given state. */
export async function costsWhen(page, state) {
  await expect(page.getByTestId('result-state')).toHaveText(state);
  return page.getByTestId(/^cost-/).allTextContents();
}

export async function shareLink(page) {
  await button(page, 'Share link').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await button(page.getByRole('dialog'), 'Close').click();
  return link;
}
