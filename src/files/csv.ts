import Papa from 'papaparse';
import type { Language } from '../engine/basics';
import { isAmbiguous, readingsOf, spellNumber } from './number';

export type CsvValue = string | number | boolean | null | undefined;

/** Text that a spreadsheet would run as a formula, or that would look as if we had guarded it. */
const FORMULA = /^['\s]*[=+\-@]|^'*[\t\r]/;

/** Undoes the apostrophe that `toCsv` puts before a would-be formula. */
export function unguard(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

function spell(value: CsvValue, language: Language): string {
  if (typeof value === 'string') return FORMULA.test(value) ? `'${value}` : value;
  if (typeof value !== 'number') return String(value ?? '');
  if (!Number.isFinite(value)) return '';
  const digits = spellNumber(value, language);
  // A fourth decimal keeps 1,125 from reading as a thousand and more.
  return language === 'pt' && isAmbiguous(readingsOf(digits)) ? `${digits}0` : digits;
}

/**
 * CSV that a spreadsheet in that language opens as it is: commas and decimal points in English, semicolons
 * and decimal commas in Portuguese. Text never becomes a formula.
 */
export function toCsv(rows: readonly (readonly CsvValue[])[], language: Language = 'en'): string {
  const csv = Papa.unparse(
    rows.map((row) => row.map((value) => spell(value, language))),
    // Quoting every kind of separator keeps a name whole in a spreadsheet that splits on another one.
    { delimiter: language === 'pt' ? ';' : ',', newline: '\n', quotes: (text: string) => /[;\t]/.test(text) },
  );
  // Excel takes a file without a byte-order mark for Windows-1252.
  return `${/\P{ASCII}/u.test(csv) ? '\uFEFF' : ''}${csv}\n`;
}

/** A tidy table in the case's own units: a header, then one observation to a row. */
export type Rows = CsvValue[][];
