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

type Fields = Record<string, string | number>;

/** Chooses a preset, if one is named, and then sets fields of the run settings by their labels. Each choice starts its run. */
export async function setRunSettings(page: Page, { Preset: preset, ...fields }: Fields) {
  await press(page, 'Settings');
  const dialog = page.getByRole('dialog', { name: 'Run settings' });
  if (preset) await dialog.getByRole('radio', { name: String(preset) }).check();
  for (const [label, value] of Object.entries(fields)) {
    const field = dialog.getByLabel(label, { exact: true });
    await expect(dialog).toBeVisible();
    if (!(await field.isVisible())) await dialog.getByText('Advanced', { exact: true }).click();
    if (typeof value === 'string') await field.selectOption(value);
    else await field.fill(String(value)).then(() => field.press('Enter'));
  }
  await dialog.getByRole('button', { name: 'Done' }).click();
}

export const inRounds = (cuts: number, paths: number) => ({
  'Cuts per stage': cuts,
  'Paths to simulate': paths,
});

export const onePathAPass = (iterations: number, paths: number) => ({
  Preset: 'Dissertation',
  'Iteration limit': iterations,
  'Paths to simulate': paths,
});

/** Brazil and its every edit solve by themselves, with the settings in use. The default ones would take every core. */
export async function switchToBrazil(page: Page, settings: Fields = inRounds(1, 2)) {
  await setRunSettings(page, settings);
  await page.getByRole('radio', { name: 'Brazil' }).click();
  await expect(page.getByTestId('case-name')).toContainText('Brazil');
}

export async function openBrazil(page: Page, settings: Fields) {
  await page.goto('./');
  await switchToBrazil(page, settings);
}

/** The case's run and all of its comparisons have ended. */
export const expectDone = (page: Page) => expect(runControls(page).getByRole('status')).toContainText('Done');

/** The workers get no more jobs, so all that is wanted stays unfinished. Returns the undoing. */
export async function holdWorkers(page: Page) {
  const release = await page.evaluateHandle(() => {
    const { postMessage } = Worker.prototype;
    const held: (() => void)[] = [];
    Worker.prototype.postMessage = function (...message: unknown[]) {
      held.push(() => Reflect.apply(postMessage, this, message));
    };
    return () => {
      Worker.prototype.postMessage = postMessage;
      held.forEach((send) => send());
    };
  });
  return () => release.evaluate((undo) => undo());
}

/** Reloads with the solver's download held, so that what shows can only have come from the store. Returns the undoing. */
export async function reloadWithoutSolver(page: Page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.context().route('**/*.wasm', (route) => released.then(() => route.continue()));
  await page.reload();
  return release;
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
