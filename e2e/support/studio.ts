import { expect, type Page } from '@playwright/test';

const EXAMPLE_COSTS = { planning: '1,274.07', inconsistent: '1,614.81', consistent: '1,518.52' };

export const runControls = (page: Page) => page.getByRole('region', { name: 'Run controls' });
export const press = (page: Page, name: string) =>
  runControls(page).getByRole('button', { name, exact: true }).click();

export async function expectExampleSolved(page: Page) {
  for (const [policy, cost] of Object.entries(EXAMPLE_COSTS)) {
    await expect(page.getByTestId(`cost-${policy}`)).toHaveText(`R$ ${cost}`);
  }
  await expect(page.getByTestId('result-state')).toHaveText('Exact');
}

/** Opens a folded part of the results, unless it is open. */
export async function unfold(page: Page, title: string) {
  const fold = page.locator('details', { has: page.getByRole('heading', { name: title }) });
  if ((await fold.getAttribute('open')) === null) await fold.getByRole('heading', { name: title }).click();
  return fold;
}

/** The presets are buttons in a wide run bar, and a list in a narrow one. */
export async function choosePreset(page: Page, name: string) {
  const list = runControls(page).getByRole('combobox', { name: 'Preset' });
  if (await list.isVisible()) await list.selectOption({ label: name });
  else await runControls(page).getByRole('radio', { name }).check();
}

/** Sets fields of the run settings, by their labels. */
export async function setRunSettings(page: Page, fields: Record<string, string | number>) {
  await press(page, 'Settings');
  const dialog = page.getByRole('dialog');
  await dialog.getByText('Advanced', { exact: true }).click();
  for (const [label, value] of Object.entries(fields)) {
    const field = dialog.getByLabel(label, { exact: true });
    if (typeof value === 'string') await field.selectOption(value);
    else await field.fill(String(value)).then(() => field.press('Enter'));
  }
  await dialog.getByRole('button', { name: 'Done' }).click();
}

export async function openBrazil(page: Page, { iterations, paths }: Record<string, number>) {
  await page.goto('./');
  await page.getByRole('radio', { name: 'Brazil' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Brazil');
  await choosePreset(page, 'Dissertation');
  await setRunSettings(page, { 'Iteration limit': iterations, 'Paths to simulate': paths });
}

/** The numbers in a row of "About this run", one for each trained policy. Billions are spelt out. */
export async function runFacts(page: Page, heading: string) {
  await unfold(page, 'About this run');
  const row = page
    .getByRole('table', { name: 'About this run' })
    .getByRole('row', { name: new RegExp(`^${heading}`) });
  const cells = await row.getByRole('cell').allTextContents();
  return cells.map((cell) => parseFloat(cell.replace(/^R\$\s|,/g, '')) * (cell.includes('bn') ? 1e9 : 1));
}
