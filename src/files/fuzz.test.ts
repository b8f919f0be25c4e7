import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sheetXml, workbook } from '../../test/support/workbook';
import { findProblems } from '../engine/case/validate';
import { DEFAULT_FIT } from '../engine/inflow/fit/options';
import { fitInflows } from '../engine/inflow/fit/fit';
import { settingsSchema } from '../engine/results/settings';
import { InputError } from '../engine/basics/message';
import { readCaseFile } from './case-file';
import { unpackLink } from './link';
import { readPolicyFile } from './policy-file';
import { readRecord } from './record';
import { exportTable, importTable, readTableFile, tablesOf } from './tables';

// Damaged input gives a sound result or a refusal in words. `FUZZ_RUNS=20000` looks harder.
const RUNS = Number(process.env.FUZZ_RUNS ?? 100);

const TOKENS = [
  ...[
    '',
    '0',
    '-1',
    '2',
    '13',
    '0.5',
    '1e308',
    '1e-320',
    '1.350',
    '1,5',
    '99999',
    'NA',
    'null',
    'true',
    '[]',
    '{}',
    '[[]]',
  ],
  ...['""', '"__proto__"', 'constructor', 'id', 'mean', 'phi', 'Jan', 'date', '31/12/99', '=1', 'é'],
  ...'",;\t\n\r\0\xff{}[]:',
];
const edit = fc.record({
  at: fc.noBias(fc.nat()),
  from: fc.noBias(fc.nat()),
  token: fc.constantFrom(...TOKENS),
  kind: fc.constantFrom('token', 'token', 'token', 'copy', 'copy', 'insert', 'drop', 'repeat', 'truncate'),
});

/** Edits whole words and numbers, which reaches deeper into a reader than flipping bytes does. */
function mutate(bytes, edits) {
  const pieces = Buffer.from(bytes)
    .toString('latin1')
    .match(/"[\w-]*"|[\w.-]+|[^]/g);
  for (const { kind, token, ...places } of edits) {
    const words = [...pieces.keys()].filter((index) => /\w/.test(pieces[index]));
    const [at, from] = [places.at, places.from].map((place) => words[place % words.length] ?? 0);
    const span = 1 + (places.from % 30);
    if (kind === 'token') pieces[at] = token;
    else if (kind === 'copy') pieces[at] = pieces[from];
    else if (kind === 'insert') pieces.splice(at, 0, token);
    else if (kind === 'drop') pieces.splice(at, span);
    else if (kind === 'repeat') pieces.splice(at, 0, ...pieces.slice(at, at + span));
    else pieces.length = at;
  }
  return Buffer.from(pieces.join(''), 'latin1');
}

const fixture = (name) => readFileSync(`test/fixtures/format-1/${name}`);
const theCase = readCaseFile(fixture('case.json'));
const link = Buffer.from(fixture('link.txt').toString().trim());
const expectValid = (result) => expect(findProblems(result)).toEqual([]);

function openLink(payload) {
  const content = unpackLink(payload);
  expectValid(content.case);
  settingsSchema.parse(content.settings);
}

function openPolicy(bytes) {
  for (const policy of Object.values(readPolicyFile(bytes))) {
    expectValid(policy.case);
    expect(
      policy.cuts.every((cuts) => cuts.length % policy.cutWidth === 0 && cuts.every(Number.isFinite)),
    ).toBe(true);
  }
}

async function fitRecord(bytes) {
  const { record } = await readRecord([{ name: 'record', bytes, defaultId: 'H' }]);
  const hydros = record.series.map(({ name }) => ({ ...theCase.hydros[1], id: name }));
  expectValid({ ...theCase, hydros, inflows: fitInflows(record, DEFAULT_FIT).inflows });
}

const flow = (index) => 10 + ((index * index) % 17) / 2;
const monthly = (write) =>
  Array.from({ length: 60 }, (_, index) =>
    write(2001 + Math.floor(index / 12), (index % 12) + 1, flow(index)),
  );
const yearRows = [
  ['Year', ...'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')],
  ...[0, 1, 2, 3, 4].map((year) => [
    2001 + year,
    ...Array.from({ length: 12 }, (_, month) => flow(12 * year + month)),
  ]),
];

it.each([
  ['a case', fixture('case.json'), (bytes) => expectValid(readCaseFile(bytes))],
  ...tablesOf(theCase).map((name, index) => [
    `the ${name} table`,
    exportTable(theCase, name, index % 2 ? 'pt' : 'en'),
    async (bytes) => expectValid(importTable(theCase, name, await readTableFile(bytes), { mode: 'replace' })),
  ]),
  ['a table of years', yearRows.join('\n'), fitRecord],
  [
    'dated columns',
    ['date;A;B', ...monthly((y, m, value) => `28/${m}/${y};${value};${value + m}`)].join('\n'),
    fitRecord,
  ],
  [
    'long rows',
    ['id,date,flow', ...monthly((y, m, value) => `A,${y}-${m},${value}\nB,${y}-${m},${y}`)].join('\n'),
    fitRecord,
  ],
  ['a workbook', workbook({ A: yearRows }), fitRecord],
  ['the sheet in a workbook', sheetXml(yearRows), (bytes) => fitRecord(workbook({ A: bytes.toString() }))],
  ['a link', link, (bytes) => openLink(bytes.toString())],
  [
    'what a link holds',
    gunzipSync(Buffer.from(link.toString().slice(2), 'base64url')),
    (bytes) => openLink(`1.${gzipSync(bytes).toString('base64url')}`),
  ],
  ['a policy file', fixture('study.hwpolicy'), openPolicy],
  ['what a policy file holds', gunzipSync(fixture('study.hwpolicy')), (bytes) => openPolicy(gzipSync(bytes))],
])('survives damage to %s', async (_, sample, read) => {
  await read(Buffer.from(sample));
  const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
    try {
      await read(mutate(sample, edits));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const { message } of error.problems)
        expect(message.en + message.pt).not.toMatch(/undefined|NaN|\[object/);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: RUNS });
});
