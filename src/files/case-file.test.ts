import { expect, it } from 'vitest';
import { BUNDLED_CASES } from '../engine/case/bundled';
import { readCaseFile, writeCaseFile } from './case-file';

const named = { ...BUNDLED_CASES.example, name: 'São Simão – 5 €' };
const text = writeCaseFile(named);

it('reads back what it writes', () => {
  expect(readCaseFile(Buffer.from(writeCaseFile(BUNDLED_CASES.brazil)))).toEqual(BUNDLED_CASES.brazil);
});

it.each([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16 LE', Buffer.from(text, 'utf16le')],
  ['UTF-16 LE with a mark', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(text, 'utf16le').swap16()],
  ['UTF-16 BE with a mark', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(text.replace('–', '\x96').replace('€', '\x80'), 'latin1')],
])('reads %s', (_, bytes) => expect(readCaseFile(bytes)).toEqual(named));

it.each([
  ['UTF-8 with a stray byte', Buffer.concat([Buffer.from(text), Buffer.from([0xe9])])],
  ['Cyrillic in Windows-1251', Buffer.from(text.replace(named.name, '\xc2\xee\xeb\xe3\xe0'), 'latin1')],
])('refuses %s, rather than garble its names', (_, bytes) => {
  expect(() => readCaseFile(bytes)).toThrow('(see line 3). Save it again as UTF-8');
});

it.each(
  [
    ['', 'The file is empty'],
    ['{\n "format": 1\n "name": ""}', 'line 3, column 2: a comma is missing'],
    ['{"cost": 1,5}', 'decimal comma'],
    ['{"a": 1, "a": 2}', 'column 10: “a” is given twice'],
    ['{"a": NaN}', '“NaN” makes no sense here'],
    ['['.repeat(100_000), 'nested too deeply'],
    ['[]', 'This is not a case'],
    ['PK\x03\x04\0\0abcdefghijkl', 'not a text file'],
    [' '.repeat(20_000_001), 'the limit for a case file is 20 MB'],
  ].map(([content, cause]) => ({ content, cause })),
)('refuses with “$cause”', ({ content, cause }) => {
  expect(() => readCaseFile(Buffer.from(content))).toThrow(cause);
});
