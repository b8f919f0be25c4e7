import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { findLibreOffice } from '../scripts/browser.js';
import { BUNDLED_CASES } from '../src/engine/case';
import { exportTable, importTable, readTableFile } from '../src/files/tables';
import { execute, scratchFolder } from './support/command';

const { brazil } = BUNDLED_CASES;
/** Brazil's plants, and one whose name and numbers a spreadsheet could spoil. */
const thermals = [
  ...brazil.thermals,
  { id: 'São João; "II", ciclo combinado', bus: 'SE', fuel: 'gas', cost: 1234.56, min: 0.125, max: 1350 },
];

// A CSV filter's options are the separator, the quote, the encoding (76 is UTF-8, 1 is Windows-1252), the first row,
// the columns' formats and the language.
const USERS = {
  en: { locale: 'en_US', opens: '44,34,76,1,,1033', saves: '44,34,76', writes: ',1234.56,' },
  pt: { locale: 'pt_BR', opens: '59,34,76,1,,1046', saves: '59,34,1', writes: ';1234,56;' },
};

test.each(Object.entries(USERS))(
  'a thermal table comes back whole from LibreOffice’s CSV and xlsx, in %s @release',
  async (language, { locale, opens, saves, writes }) => {
    const folder = scratchFolder();
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const exported = join(folder, 'thermals.csv');
    // The user works a capacity out with a formula.
    writeFileSync(
      exported,
      exportTable({ ...brazil, thermals }, 'thermals', language).replace(/\b1350\b/, '=27*50'),
    );

    async function saveAs(extension, filter = '') {
      const { code, stderr } = await execute(
        findLibreOffice(),
        [
          `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`,
          '--headless',
          `--infilter=Text - txt - csv (StarCalc):${opens}`,
          ...['--convert-to', extension + filter, '--outdir', join(folder, 'saved'), exported],
        ],
        { env: { ...process.env, LC_ALL: `${locale}.UTF-8` } },
      );
      expect(code, stderr).toBe(0);
      return readFileSync(join(folder, 'saved', `thermals.${extension}`));
    }

    const csv = await saveAs('csv', `:Text - txt - csv (StarCalc):${saves}`);
    expect(csv.toString('latin1')).toContain(writes);
    for (const file of [csv, await saveAs('xlsx')]) {
      const read = importTable({ ...brazil, thermals: [] }, 'thermals', await readTableFile(file), {
        mode: 'replace',
      });
      expect(read.thermals).toEqual(thermals);
    }
  },
);
