import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import Papa from 'papaparse';
import { exportFile, goTo, importFile, openAt } from './editing';
import { setRunSettings } from './studio';

export const finding = (page) => page.getByTestId('finding');
/** An analysis's own button, not the run bar's. */
export const action = (page, name) => page.getByRole('main').getByRole('button', { name, exact: true });

/** The screen's CSV export, as one object for each row. */
export async function exportedRows(page) {
  const { buffer } = await exportFile(page, 'Export CSV');
  return Papa.parse(buffer.toString(), { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
}

/** Imports a case, then goes to one of the Analyse screens. The settings come first, as the case solves at once. */
export async function analyse(page, theCase, screen, settings = {}) {
  await openAt(page, 'edit/files');
  await setRunSettings(page, { Preset: 'Quick', ...settings });
  await importFile(page, 'Import a case', {
    name: 'case.json',
    buffer: Buffer.from(JSON.stringify(theCase)),
  });
  await expect(page.getByRole('complementary')).toContainText(theCase.name);
  await goTo(page, `analyse/${screen}`);
}

export const example = JSON.parse(readFileSync('src/engine/case/bundled/example.json', 'utf8'));

/** The example over too many stages to enumerate: it is sampled, yet is quick. */
export const longExample = { ...example, name: 'Long example', horizon: { stages: 12 } };

/** Over the example's 27 paths, G2 must give 50 MWh once, 30 MWh three times and 10 MWh three times. */
export const G2_ENERGY = 170 / 27;
