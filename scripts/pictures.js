// Retakes the tutorial's pictures from the built studio. With `--brazil` it retakes the README's instead, which
// shows how long the run took and so wants an idle machine.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findBrowser } from './browser.js';

const server = spawn(process.execPath, ['dist/cli/headwater.js', '--port', '0', '--no-open']);
const [url] = String(await once(server.stdout, 'data')).match(/http:\S+/);
const browser = await chromium.launch({ executablePath: findBrowser() });
const page = await browser.newPage({
  colorScheme: 'light',
  reducedMotion: 'reduce',
  serviceWorkers: 'block',
});
const press = (name) => page.getByRole('button', { name, exact: true }).click();
const dialog = page.getByRole('dialog');

async function type(label, text) {
  await dialog.getByLabel(label).fill(text);
  await dialog.getByLabel(label).blur();
}

async function settle() {
  await page.mouse.move(0, 0);
  // The charts draw a moment after their figures come.
  await page.waitForTimeout(1500);
}

/** Saves the box that holds all of `parts`, with a margin. */
async function save(name, parts, margin = 12) {
  await settle();
  const boxes = await Promise.all(parts.map((part) => part.boundingBox()));
  const x = Math.min(...boxes.map((box) => box.x)) - margin;
  const y = Math.min(...boxes.map((box) => box.y)) - margin;
  const width = Math.max(...boxes.map((box) => box.x + box.width)) + margin - x;
  const height = Math.max(...boxes.map((box) => box.y + box.height)) + margin - y;
  await page.screenshot({ path: `docs/images/${name}.png`, clip: { x, y, width, height } });
}

async function takeTutorial() {
  await page.setViewportSize({ width: 1200, height: 2400 });
  const [, island] = readFileSync('docs/tutorial.md', 'utf8').match(/```json\r?\n(.*?)```/s);
  await press('My cases');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Import a case')]);
  await chooser.setFiles({ name: 'island.json', mimeType: 'application/json', buffer: Buffer.from(island) });
  await page.getByRole('heading', { name: 'Island', level: 1 }).waitFor();
  await press('Close');
  const figure = (name) => page.getByRole('figure', { name, exact: true });
  const region = (name) => page.getByRole('region', { name });
  await save('island', [figure('The system'), region('Expected cost over 6 months')], 6);
  await page.getByLabel('Part of the system').selectOption('Reservoir Lake');
  await save('fans', [figure('Spot price'), figure('Storage, Lake')], 6);

  await press('Chances: Spot price');
  await type('Level', '200');
  await save('chances', [dialog], -4);
  await page.keyboard.press('Escape');

  await press('Add a plant');
  await type('Capacity', '10');
  await type('Cost', '60');
  await type('Name', 'New');
  await press('Add');
  await save('plant', [region('Effect of the edit')]);
  const breakdown = page.getByRole('heading', { name: 'Who runs and who pays' });
  await breakdown.click();
  await page.getByRole('tab', { name: 'Earnings' }).click();
  await save('earnings', [breakdown, page.getByRole('table', { name: 'What plants earn' })]);

  await press('Reset all');
  await page.getByRole('slider', { name: 'Carbon' }).fill('60');
  await save('carbon', [region('Effect of the edit')]);
}

async function takeBrazil() {
  await page.setViewportSize({ width: 1440, height: 900 });
  await page.getByRole('radio', { name: 'Brazil' }).click();
  await page.getByRole('button', { name: 'Sharpen' }).waitFor({ timeout: 600_000 });
  await settle();
  await page.screenshot({ path: 'docs/screenshot.png' });
}

try {
  await page.goto(url);
  await (process.argv.includes('--brazil') ? takeBrazil() : takeTutorial());
} finally {
  await browser.close();
  server.kill();
}
