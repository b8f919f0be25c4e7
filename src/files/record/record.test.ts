import { describe, expect, it } from 'vitest';
import { sheetXml, workbook } from '../../../test/support/workbook';
import { inPeriod } from '../../engine/fit';
import { AmbiguousInput } from '../ambiguity';
import { readRecord } from '.';

const EN = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const PT = 'janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro'.split(
  ' ',
);
const values = Array.from({ length: 24 }, (_, index) => 1000.5 + index);
const clean = { firstYear: 1999, series: [{ name: 'SE', values }] };
const pad = (number) => String(number).padStart(2, '0');
const brazilian = (value) => value.toLocaleString('pt-BR');
const fileOf = (content, more = {}) => ({ name: 'f.csv', bytes: Buffer.from(content), ...more });
const read = (content, options = {}) => readRecord([fileOf(content, { defaultId: 'SE' })], options);
const english = ({ notes }) => notes.map(({ en }) => en);

const yearRows = [1999, 2000].map((year, row) => [year, ...values.slice(row * 12, row * 12 + 12)]);
const yearTable = [['YEAR', ...EN], ...yearRows].map((row) => row.join(';')).join('\n');
const byMonth = (write) =>
  values.map((value, index) => write(1999 + Math.floor(index / 12), (index % 12) + 1, value)).join('\n');

describe('a table of years by months', () => {
  it.each([
    ['plain', yearTable],
    ['with numbered months', [['ano', ...EN.map((_, month) => month + 1)], ...yearRows].join('\n')],
    [
      'with a column that names the series',
      [['id', 'year', ...EN], ...yearRows.map((row) => ['SE', ...row])].join('\n'),
    ],
    ['without a year heading', yearTable.replace('YEAR', '')],
    [
      'as a Brazilian spreadsheet has it',
      `Vazões, 1999 a 2000\r\n\r\nAno;${PT.join(';')};Média\r\n${yearRows
        .toReversed()
        .map(([year, ...row]) => `${year};${row.map(brazilian).join(';')};7\r\n`)
        .join('')}MLT${';1'.repeat(13)}\r\nFonte: 2024`,
    ],
    ['in a workbook', workbook({ Plan1: [['Title'], [], ['Year', ...EN], ...yearRows] })],
  ])('%s', async (_, content) => expect((await read(content)).record).toEqual(clean));

  it.each(['NA', '', '-', '#N/D', '-9999'])('takes “%s” for a missing value', async (mark) => {
    expect((await read(yearTable.replace('1003.5', mark))).record.series[0].values).toEqual(
      values.with(3, null),
    );
  });

  it('names the series after the sheets of a workbook', async () => {
    const table = [['Year', ...EN], ...yearRows];
    const imported = await read(workbook({ About: [['Read me']], S: table, N: table }));
    expect(imported.record.series.map(({ name }) => name)).toEqual(['S', 'N']);
    expect(english(imported)).toEqual(['The sheet “About” holds no record.']);
  });

  it('needs an id where nothing names the series', async () => {
    await expect(readRecord([fileOf(yearTable)])).rejects.toThrow(
      'f.csv: It names no series. Give it as ID=FILE',
    );
    expect((await readRecord([fileOf(yearTable, { id: 'SE' })])).record).toEqual(clean);
  });
});

describe('a column of dates', () => {
  it.each(
    [
      (year, month) => `${year}-${pad(month)}`,
      (year, month) => `${year}-${pad(month)}-01T00:00:00-03:00`,
      (year, month) => `${year}/${month}/15 12:00`,
      (year, month) => `${year}${pad(month)}`,
      (year, month) => `${year}M${pad(month)}`,
      (year, month) => `${pad(month)}/${year}`,
      (year, month) => `01/${pad(month)}/${year}`,
      (year, month) => `${month}/1/${year}`,
      (year, month) => `28.${pad(month)}.${pad(year % 100)}`,
      (year, month) => `${PT[month - 1].slice(0, 3)}./${pad(year % 100)}`,
      (year, month) => `1º de ${PT[month - 1]} de ${year}`,
      (year, month) => `${EN[month - 1]} 1st, ${year}`,
      (year, month) => `01-${EN[month - 1].toUpperCase()}-${year}`,
      (year, month) => Date.UTC(year, month - 1) / 86_400_000 + 25_569,
    ].map((spell) => [spell(1999, 2), spell]),
  )('spelt as %s', async (_, spell) => {
    const text = `Exported;2024-05-05\nSE;Data\n${byMonth((year, month, value) => `${value};${spell(year, month)}`)}`;
    expect((await read(text)).record).toEqual(clean);
  });

  it.each([
    ['split in year and month', `ano,mês,SE\n${byMonth((...row) => row.join())}`],
    [
      'beside a column of remarks',
      `date,SE,remarks\n${byMonth((year, month, value) => `${year}-${month},${value},checked`)}`,
    ],
    [
      'in long rows with loose spelling and a total',
      `name,date,flow\n${byMonth((year, month, value) => `${month > 6 ? 'se.' : 'SE'},${year}-${month},${value}`)}\nTotal,,9`,
    ],
    ['without headings', byMonth((year, month, value) => `${year}-${month},${value}`)],
    [
      'above a row of units',
      `date,SE\nyyyy-mm,MW\n${byMonth((year, month, value) => `${year}-${month},${value}`)}`,
    ],
    [
      'in a workbook',
      workbook({
        A: [['date', 'SE'], ...values.map((value, month) => [new Date(Date.UTC(1999, month)), value])],
      }),
    ],
  ])('%s', async (_, content) => expect((await read(content)).record).toEqual(clean));

  it('asks when the day and the month could be swapped', async () => {
    const text = 'date,SE\n01/02/1999,5\n01/03/1999,6';
    await expect(read(text)).rejects.toThrow(AmbiguousInput);
    expect((await read(text, { dateOrder: 'dmy' })).record.series[0].values.slice(0, 3)).toEqual([
      null,
      5,
      6,
    ]);
    expect((await read(text, { dateOrder: 'mdy' })).record.series[0].values.slice(0, 3)).toEqual([
      5.5,
      null,
      null,
    ]);
  });
});

describe('long daily rows', () => {
  const header =
    'id_subsistema;nom_subsistema;ena_data;ena_bruta_regiao_mwmed;ena_bruta_regiao_percentualmlt';
  function operatorFile(year, keep = () => true) {
    const days = Array.from({ length: 365 }, (_, day) => new Date(Date.UTC(year, 0, day + 1))).filter(keep);
    const rows = days.flatMap((date) => {
      const day = date.toISOString().slice(0, 10);
      return [`N ;NORTE;${day};${date.getUTCDate()};50`, `SE;SUDESTE;${day};${year}.25;60`];
    });
    return fileOf([header, ...rows].join('\n'));
  }

  it('are averaged by month, and joined from a file per year', async () => {
    const { record } = inPeriod((await readRecord([operatorFile(2002), operatorFile(2001)])).record, 'month');
    const meanDay = [16, 14.5, 16, 15.5, 16, 15.5, 16, 16, 15.5, 16, 15.5, 16];
    expect(record).toEqual({
      firstYear: 2001,
      series: [
        { name: 'N', values: [...meanDay, ...meanDay] },
        { name: 'SE', values: [...Array(12).fill(2001.25), ...Array(12).fill(2002.25)] },
      ],
    });
  });

  it('say which months lack days, and drop one that lacks most', async () => {
    const lastDay = [20, 5];
    const { record } = await readRecord([
      operatorFile(2001, (date) => date.getUTCDate() <= (lastDay[date.getUTCMonth()] ?? 31)),
    ]);
    const imported = inPeriod(record, 'month');
    expect(imported.record.series[0].values.slice(0, 3)).toEqual([10.5, null, 16]);
    expect(english(imported).join()).toMatch(
      /Some days are missing in January 2001.*Most days are missing in February 2001/,
    );
  });

  it('ask which column is the inflow, when it is not the operator’s', async () => {
    const text = 'station,date,level,flow\n7,1999-01,1,2\n8,1999-01,3,4';
    await expect(read(text)).rejects.toMatchObject({
      question: { choices: [{ value: 'level' }, { value: 'flow' }] },
    });
    const { series } = (await read(text, { column: 'FLOW' })).record;
    expect(series.map(({ name, values }) => [name, values[0]])).toEqual([
      ['7', 2],
      ['8', 4],
    ]);
  });
});

it.each(
  [
    ['f.csv: The file is empty', '\n\n'],
    ['No inflow record was found', 'id,cost\nG1,5'],
    ['Row 2, column “Apr”: “dry” is not a number', yearTable.replace('1003.5', 'dry')],
    ['Row 3: “2OOO” is not a date or a year', yearTable.replace('2000', '2OOO')],
    ['Row 3: “SE” has two values for January 1999: 1,000.5 and 1,012.5', yearTable.replace('2000', '1999')],
    ['one column for December', yearTable.replace('Dec', 'Total')],
    ['Row 3: there is no such date as “1999-02-30”', 'date,SE\n1999-01-30,1\n1999-02-30,1'],
    ['Row 2: cell 3, “5”, has no heading', 'date,SE\n1999-01,1,5'],
    ['“1.350” could be 1.35 or 1350', 'date;SE\n1999-01;1.350'],
    ['“SE” heads two columns', 'date,SE,SE\n1999-01,1,2'],
    ['limit for a table', workbook({ A: sheetXml([[1]]).replace('"A1"', '"XFD1048576"') })],
    ['16,384 columns', 'a,'.repeat(20_000)],
    ['old .xls workbook', Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0])],
    ['it is damaged', workbook({ A: [[1]] }).subarray(0, 200)],
    ['the limit for a table is 5,000,000 cells', '\n'.repeat(6e6)],
  ].map(([cause, content]) => ({ cause, content })),
)('refuses with “$cause”', async ({ cause, content }) => {
  await expect(read(content)).rejects.toThrow(cause);
});

it('keeps the order of the columns when the first starts with a gap', async () => {
  const bytes = new TextEncoder().encode('date,A,B\n2001-01,NA,2\n2001-02,3,4\n');
  const { record } = await readRecord([{ name: 'gap.csv', bytes }]);
  expect(record.series.map(({ name }) => name)).toEqual(['A', 'B']);
});
