import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { sheetXml, workbook } from '../../../test/support/workbook';
import { BUNDLED_CASES } from '../../engine/case/bundled';
import { readRecord } from '../record';
import { readSheets } from '../spreadsheet';
import { importTable, readTableFile } from '../tables';

const fixture = (name) => readFileSync(`test/fixtures/workbooks/${name}.xlsx`);
const read = (bytes) => readRecord([{ name: 'f', bytes, defaultId: 'H' }]);
const imported = async (table, bytes) =>
  importTable(BUNDLED_CASES.example, table, await readTableFile(bytes), { mode: 'merge' })[table];
const cellsOf = async (bytes) => (await readTableFile(bytes)).rows.map(({ cells }) => cells);
const raw = (rows) => `<worksheet><sheetData>${rows}</sheetData></worksheet>`;
const UNSAVED = { xml: '<f>A1</f>' };
const error = (text) => ({ type: 'e', xml: `<f>A1</f><v>${text}</v>` });

afterEach(() => vi.unstubAllEnvs());

describe('a record', () => {
  it.each([
    ['date1904-true', 'UTC'],
    ['chart-sheet', 'UTC'],
    ['no-cell-addresses', 'UTC'],
    ...['Europe/Oslo', 'Pacific/Kiritimati', 'America/Sao_Paulo'].flatMap((zone) => [
      ['iso-dates', zone],
      ['date1904-true', zone],
    ]),
  ])('is the same from %s in %s', async (name, zone) => {
    const control = await read(fixture('control'));
    expect(control.record.firstYear).toBe(2000);
    expect(control.record.series[0].values.slice(0, 3)).toEqual([110, 120, 130]);
    vi.stubEnv('TZ', zone);
    expect(await read(fixture(name))).toEqual(control);
  });

  it('counts bare day numbers from 1904 where the workbook does', async () => {
    const rows = [
      ['date', 'H'],
      [35064, 7],
    ];
    const { record } = await read(workbook({ A: rows }, { settings: '<workbookPr date1904="1"/>' }));
    expect([record.firstYear, record.series[0].values[0]]).toEqual([2000, 7]);
  });

  it('leaves out hidden sheets, and says so', async () => {
    const sheet = (flow) => [
      ['date', 'H'],
      ['2000-01', flow],
    ];
    const { record, notes } = await read(workbook({ Old: sheet(1), New: sheet(2) }, { hidden: ['Old'] }));
    expect(record.series[0].values[0]).toBe(2);
    expect(notes[0].en).toBe('Hidden sheets were not read: “Old”.');
    await expect(read(workbook({ Old: sheet(1), New: [] }, { hidden: ['Old'] }))).rejects.toThrow('“Old”');
  });

  it('takes #N/A for a missing month, and ignores errors in what it doesn’t use', async () => {
    const months = Array.from({ length: 12 }, (_, month) => month + 1);
    const rows = [
      ['Year', ...months, 'Total'],
      [2000, ...months.with(1, error('#N/A')), UNSAVED],
      ['Mean', error('#DIV/0!')],
    ];
    expect((await read(workbook({ A: rows }))).record.series[0].values).toEqual(months.with(1, null));
  });

  it.each([
    ['Row 3, column “A”: “#DIV/0!” is a spreadsheet error', ['2000-02', error('#DIV/0!')]],
    ['Row 3, column “date”: “#REF!” is a spreadsheet error', [error('#REF!'), 1]],
    ['Row 3, column “date”: the formula has no saved value', [UNSAVED, UNSAVED]],
    ['Row 3, column “B”: the formula has no saved value', ['2000-02', 1, UNSAVED]],
  ])('is refused with “%s”', async (cause, row) => {
    await expect(read(workbook({ A: [['date', 'A', 'B'], ['2000-01', 1], row] }))).rejects.toThrow(cause);
  });
});

describe('a case table', () => {
  it.each([
    [/Row 2, column “\w+”: “#DIV\/0!”/, 'hydros', fixture('hydros-error-cell')],
    [/Row 2, column “min”: “#DIV\/0!”/, 'thermals', fixture('thermals-error-cells')],
    [/Row 2, column “min”: the formula has no saved/, 'thermals', fixture('thermals-uncached-formulas')],
    [
      /Row 2, column “fuel”: “#N\/A”/,
      'thermals',
      workbook({
        A: [
          ['id', 'fuel'],
          ['G1', error('#N/A')],
        ],
      }),
    ],
    [/Row 2, column “fuel”: “#NOME\?”/, 'thermals', Buffer.from('id;fuel\nG1;#NOME?')],
  ])('is refused with %s', async (cause, table, bytes) => {
    await expect(imported(table, bytes)).rejects.toThrow(cause);
  });

  it('trusts a formula’s 0 only in a workbook that was calculated', async () => {
    const sheets = {
      A: [
        ['id', 'cost'],
        ['G1', { xml: '<f>2+3</f><v>0</v>' }],
      ],
    };
    expect((await imported('thermals', workbook(sheets)))[0].cost).toBe(0);
    const uncalculated = workbook(sheets, { settings: '<calcPr fullCalcOnLoad="1"/>' });
    await expect(imported('thermals', uncalculated)).rejects.toThrow('no saved value');
  });

  it('gives a merged value to each of its rows', async () => {
    expect(await imported('thermals', fixture('thermals-merged'))).toMatchObject([
      { id: 'G1', min: 5, firstStage: true },
      { id: 'G2', min: 5, firstStage: true },
    ]);
  });

  it('comes from the visible sheet', async () => {
    expect((await imported('thermals', fixture('thermals-hidden-first-sheet')))[0].cost).toBe(35);
  });
});

it('spreads merged values, but not a title, nor into rows and columns that only enlarge a cell', async () => {
  const rows = [['Cost'], ['id', '', 'cost 1', 'cost 2'], [], ['G1', '', 7]];
  const merged = ['A1:D1', 'A2:B3', 'C2:C3', 'D2:D3', 'A4:B4', 'C4:XFD1048576'];
  expect(await cellsOf(workbook({ A: sheetXml(rows, merged) }))).toEqual([
    ...rows.slice(0, 2),
    ['G1', '', 7, 7],
  ]);
});

it('places cells without addresses after those before them', async () => {
  const xml = raw(
    '<row/><row><c/><c><v>1</v></c><c r="D2"><v>2</v></c><c><v>3</v></c></row><row><c><v>4</v></c></row>',
  );
  expect((await readTableFile(workbook({ A: xml }))).rows).toEqual([
    { number: 2, cells: ['', 1, '', 2, 3] },
    { number: 3, cells: [4] },
  ]);
});

it.each([
  [
    'P&D 1',
    { type: 'inlineStr', xml: '<is><r><t>P&amp;D</t></r><r><t>_x0020_1</t></r><rPh><t>x</t></rPh></is>' },
  ],
  ['', { type: 'str', xml: '<f>""</f><v></v>' }],
  ['true', { type: 'b', xml: '<v>1</v>' }],
  ['2000-01-01', { type: 'd', xml: '<v>2000-01-01T00:00:00+09:00</v>' }],
  ['2000-01-01', { style: 1, xml: '<v>36525.99999999999</v>' }],
  ['1900-01-01', { style: 1, xml: '<v>1</v>' }],
])('reads “%s” from %j', async (expected, cell) => {
  expect(await cellsOf(workbook({ A: [[cell, 1]] }))).toEqual([[expected, 1]]);
});

it.each([
  ['[$-416]mmm\\-yy;@', '2000-01-01'],
  ['m/d/yy h:mm', '2000-01-01'],
  ['[Red]0.0 &quot;m3/day&quot;', 36526],
  ['General\\ \\M\\W\\m\\e\\d', 36526],
])('tells a date from a number by the format %s', async (format, expected) => {
  expect(await cellsOf(workbook({ A: [[{ style: 2, xml: '<v>36526</v>' }]] }, { format }))).toEqual([
    [expected],
  ]);
});

it('refuses a workbook that unpacks past the limit, before unpacking it', async () => {
  const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(100) }, { level: 0 }));
  const sizeInDirectory = bytes.indexOf('PK\x01\x02') + 24;
  bytes.writeUInt32LE(201e6, sizeInDirectory);
  await expect(readSheets(bytes)).rejects.toThrow('once unpacked, is 200 MB');
});

it('refuses a sheet that is cut short', async () => {
  const xml = sheetXml([[1], [2]]);
  await expect(readSheets(workbook({ A: xml.slice(0, xml.lastIndexOf('<row')) }))).rejects.toThrow('damaged');
});

it('reads a cell shown in per cent as a share of a storage or a rate of growth, and elsewhere as its number', async () => {
  const percent = (value) => ({ style: 2, xml: `<v>${value}</v>` });
  const book = (...rows) => workbook({ A: rows }, { format: '0.0%' });
  const [hydro] = await imported(
    'hydros',
    book(['id', 'initialStorage', 'minStorage'], ['H', percent(0.35), 0]),
  );
  expect(hydro.initialStorage).toBe(52.5);
  const [bus] = await imported(
    'buses',
    book(['id', 'demand growth %', 'deficitCost', 'deficitDepth'], ['Bus', percent(0.03), 900, percent(0.1)]),
  );
  expect([bus.demand.growth.rate, bus.deficit[0].depth]).toEqual([0.03, 0.1]);
});
