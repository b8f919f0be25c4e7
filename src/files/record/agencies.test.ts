import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { workbook } from '../../../test/support/workbook';
import { readRecord } from '.';

// Records as agencies and their programs write them, each against the same values in a plain file.

const fixture = (name) => readFileSync(`test/fixtures/records/${name}`, 'utf8');
const read = (content, options = {}) =>
  readRecord([{ name: 'f.csv', bytes: Buffer.from(content), defaultId: 'Upper' }], options);
const notesOf = ({ notes }) => notes.map(({ en }) => en).join('\n');
const rowsOf = (name) =>
  fixture(name)
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));
const table = (header, rows) => [header, ...rows].join('\n');
const rounded = ({ series, ...record }) => ({
  ...record,
  values: series.map(({ values }) => values.map((value) => value && Number(value.toFixed(9)))),
});

/** Whatever the series are called. */
async function expectAs(control, content, options = {}) {
  const imported = await read(content, options);
  expect(rounded(imported.record)).toEqual(rounded((await read(fixture(control))).record));
  return imported;
}

const [months, days, weeks] = ['calendar.csv', 'daily-control.csv', 'weekly.csv'].map(rowsOf);

describe('years that do not start in January', () => {
  const control = 'water-years-control.csv';
  const unsaid = fixture('unsaid-years.csv');
  const inRows = rowsOf(control).map(([date, value]) => {
    const [year, month] = date.split('-').map(Number);
    return [year + Number(month >= 10), month, value];
  });

  it.each([
    ['a table', fixture('water-years.csv')],
    ['labels such as WY2002', unsaid.replace(/^\d/gm, 'WY$&')],
    ['numbered months', unsaid.replace(/.*/, 'WY,10,11,12,1,2,3,4,5,6,7,8,9')],
    ['a row for each month', table('Water Year,Month,Upper', inRows)],
    ['rows from the latest', table('water_yr,month_nu,Upper', inRows.toReversed())],
  ])('are named by their end when they are water years from October, in %s', async (_, content) => {
    expect(notesOf(await expectAs(control, content))).toMatch(/named by the year in which it ends/);
  });

  it.each([
    fixture('split-years.csv'),
    fixture('split-years.csv').replace(/\/(?=\d\d)/g, '–20'),
    table(
      'Year,Month,Upper',
      inRows.map(([year, ...rest]) => [`${year - 1}/${year}`, ...rest]),
    ),
  ])('need no question when both years are written', (content) => expectAs(control, content));

  it.each([unsaid, unsaid.replace('Year', 'Año hidrológico'), table('Year,Month,Upper', inRows)])(
    'are otherwise asked about',
    async (content) => {
      await expect(read(content)).rejects.toMatchObject({
        question: {
          option: 'yearNamedBy',
          choices: [
            { label: { en: 'It starts in October of 2002' } },
            { label: { en: 'It starts in October of 2001' } },
          ],
        },
      });
      await expectAs(control, content, { yearNamedBy: 'end' });
      expect((await read(content, { yearNamedBy: 'start' })).record.firstYear).toBe(2002);
    },
  );

  it('are asked about when a water year starts in April, and refused when nothing shows their start', async () => {
    const headed = (names) => fixture('split-years.csv').replace(/.*/, names);
    const fromApril = headed('Water Year,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Jan,Feb,Mar').replace(
      /\/\d\d/g,
      '',
    );
    await expect(read(fromApril)).rejects.toThrow('“2001” starts in April');
    await expect(read(headed('Year,1,2,3,4,5,6,7,8,9,10,11,12'))).rejects.toThrow(
      'nothing shows when it starts',
    );
  });

  it('are not read into columns that are merely out of order', async () => {
    const { record } = await read(
      unsaid.replace(/.*/, 'Year,Apr,Aug,Dec,Feb,Jan,Jul,Jun,Mar,May,Nov,Oct,Sep'),
    );
    expect([record.firstYear, record.series[0].values[3]]).toEqual([2002, 24.5]);
  });
});

describe('the calendar’s words', () => {
  const spanish = fixture('months-in-another-language.csv');

  it.each([
    spanish.split('\n')[0],
    'Année;janv.;févr.;mars;avr.;mai;juin;juil.;août;sept.;oct.;nov.;déc.',
    'Jahr;Jän;Feb;Mrz;Apr;Mai;Jun;Jul;Aug;Sep;Okt;Nov;Dez',
    'Anno;Gen;Feb;Mar;Apr;Mag;Giu;Lug;Ago;Set;Ott;Nov;Dic',
    'År;januar;februar;mars;april;mai;juni;juli;august;september;oktober;november;desember',
    'YIL;OCAK;ŞUBAT;MART;NİSAN;MAYIS;HAZİRAN;TEMMUZ;AĞUSTOS;EYLÜL;EKİM;KASIM;ARALIK',
    '年;1月;2月;3月;4月;5月;6月;7月;8月;9月;10月;11月;12月',
  ])('head a table as %s', (header) => expectAs('calendar.csv', spanish.replace(/.*/, header)));

  it.each(['es', 'fr', 'de', 'it', 'sv', 'fi', 'ru', 'zh'])('spell dates in %s', (locale) => {
    const format = new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: 'UTC' });
    const rows = months.map(([date, value]) => `${format.format(new Date(date))};${value}`);
    return expectAs('calendar.csv', table('Fecha;Upper', rows));
  });
});

describe('columns that are no series', () => {
  const beside = (header, lead) =>
    table(
      header,
      months.map((row, at) => [...lead(at), ...row]),
    );

  it.each([
    ['R’s write.csv', fixture('row-numbers.csv')],
    ['R’s write.table', beside('date,Upper', (at) => [at + 1])],
    ['pandas', beside(',date,Upper', (at) => [at])],
    ['pandas, twice', beside(',Unnamed: 0,date,Upper', (at) => [2 * at, at])],
    [
      'numbers in the last column',
      table(
        'date,Upper,',
        months.map((row, at) => [...row, `${at + 1}.0`]),
      ),
    ],
    ['an id for each row', beside('id,date,Upper', (at) => [at + 501])],
    ['a gauge’s number and place', beside('Station No,Lat,date,Upper', () => [4711, 61.25])],
    ['a number with a leading zero', beside('Ref,date,Upper', () => ['0123456'])],
    ['a grade and a water year', beside('Quality code,Water Year,date,Upper', (at) => [at % 3, 2001])],
  ])('are left out: %s', async (_, content) => {
    expect((await expectAs('calendar.csv', content)).record.series[0].name).toBe('Upper');
  });

  it('are left out of a table of years', () =>
    expectAs(
      'calendar.csv',
      fixture('months-in-another-language.csv')
        .split('\n')
        .map((line, at) => line && `${at || ''};${line}`)
        .join('\n'),
    ));

  it('are not mistaken for a river that is steady, or has a short name', async () => {
    const { record } = await read(beside('N,Long,Canal,date,Upper', (at) => [at % 7, at + 0.5, 12]));
    expect(record.series.map(({ name }) => name)).toEqual(['N', 'Long', 'Canal', 'Upper']);
  });
});

describe('codes in place of values', () => {
  const gauge = fixture('gauge.txt');

  it.each([
    gauge,
    '# retrieved: 2024-05-05 10:00:00 EDT, 1\n'.repeat(70) +
      gauge.replace('Ice', 'Eqp').replace('Ice', '***'),
  ])('are missing, and listed, and the gauge names the series', async (content) => {
    const imported = await expectAs('gauge-control.csv', content);
    expect(imported.record.series[0].name).toBe('01234567');
    expect(notesOf(imported)).toMatch(
      /missing, for .*“Ice”.*: 21 January 2001, 25 February 2002, 1 April 2003, 5 May 2004\./,
    );
  });

  it('are asked about when they may mean zero, and a mistyped number is never one', async () => {
    const dry = gauge.replaceAll('Ice', 'Dry');
    await expect(read(dry)).rejects.toMatchObject({ question: { option: 'codes' } });
    await expectAs('gauge-control.csv', dry, { codes: 'missing' });
    expect((await read(dry, { codes: 'zero' })).record.series[0].values[20]).toBe(0);
    await expect(read(gauge.replace('Ice', '6O.5'), { codes: 'missing' })).rejects.toThrow(
      '“6O.5” is not a number',
    );
  });
});

describe('midnights written in UTC', () => {
  const stamped = (rows, hoursAhead) =>
    table(
      'time,Upper',
      rows.map(([date, value]) => [new Date(Date.parse(date) - hoursAhead * 3.6e6).toISOString(), value]),
    );

  it.each([
    ['calendar.csv', fixture('utc-stamps.csv')],
    ['calendar.csv', fixture('utc-stamps.csv').replaceAll('+00:00', '')],
    ['calendar.csv', stamped(months, 5.5)],
    ['daily-control.csv', stamped(days, 1)],
  ])('belong to the next day, as in %s', async (control, content) => {
    expect(notesOf(await expectAs(control, content))).toMatch(
      /local midnights written in UTC: .* is 1 January 2001/,
    );
  });

  it('stay on their day west of Greenwich, as does the end of a day', async () => {
    await expectAs('calendar.csv', stamped(months, -3));
    await expectAs('daily-control.csv', stamped(days, -86_399 / 3600));
    await expectAs('daily-control.csv', stamped(days, -12));
  });

  it('are asked about at noon, which is midnight in New Zealand', async () => {
    await expect(read(stamped(months, 12))).rejects.toMatchObject({ question: { option: 'lateStamps' } });
    await expectAs('calendar.csv', stamped(months, 12), { lateStamps: 'next-day' });
    expect((await read(stamped(months, 12), { lateStamps: 'same-day' })).record.firstYear).toBe(2000);
  });
});

describe('several readings a day', () => {
  const twice = (write) =>
    days.flatMap(([date, value]) => [write(date, 6, +value - 1), write(date, 18, +value + 1)]);

  it.each([
    ['in stamps', fixture('twice-a-day.csv')],
    ['with a column of times', fixture('time-column.csv')],
    [
      'with the times first',
      table(
        'Hora,Data,Upper',
        twice((date, hour, value) => [`6:00 ${hour > 12 ? 'PM' : 'AM'}`, date, value]),
      ),
    ],
    [
      'with a column of hours',
      table(
        'Year,Month,Day,Hour,Upper',
        twice((date, hour, value) => [...date.split('-'), hour, value]),
      ),
    ],
    [
      'in a workbook',
      workbook({
        A: [
          ['time', 'Upper'],
          ...twice((date, hour, value) => [new Date(Date.parse(date) + hour * 3.6e6), value]),
        ],
      }),
    ],
  ])('are averaged: %s', async (_, content) => {
    expect(notesOf(await expectAs('daily-control.csv', content))).toContain(
      'The readings of each day were averaged.',
    );
  });

  it('may repeat the hour when clocks go back, and no other', async () => {
    const hours = (date, again) =>
      table(
        'time,Upper,tz_cd',
        [...Array(24).keys()]
          .map((hour) => [`${date} ${hour}:00`, 10, 'EDT'])
          .toSpliced(again + 1, 0, [`${date} ${again}:00`, 35, 'EST']),
      );
    expect((await read(hours('2001-10-28', 1))).record.series.map(({ values }) => values[9])).toEqual([11]);
    await expect(read(hours('2001-10-28', 14))).rejects.toThrow(
      'two values for 28 October 2001, 14:00: 10 and 35',
    );
    await expect(read('time,Upper\n2001-10-28 00:00,1\n2001-10-28 00:00,2')).rejects.toThrow('two values');
    await expect(read(hours('2001-07-28', 1))).rejects.toThrow('two values for 28 July 2001, 01:00');
  });
});

describe('weeks', () => {
  const pad = (week) => week.padStart(2, '0');

  it('are 52 steps a year', async () => {
    const { record } = await read(fixture('weekly.csv'));
    expect(record).toEqual({
      firstYear: 2001,
      period: 'week',
      series: ['Upper', 'Lower'].map((name, at) => ({
        name,
        values: weeks.map((row) => Number(row[2 + at])),
      })),
    });
  });

  it.each([
    [
      'under rows of names and regions',
      table('% Inflows\n\nCATCHMENT,,Upper,Lower\nREGION,,SI,SI\nYEAR,WEEK', weeks),
    ],
    ['above a row of totals', `${fixture('weekly.csv')}Total,8268,1,2`],
    ['in Norwegian', table('År,Uke,Upper,Lower', weeks)],
    [
      'as 2001-W01',
      table(
        'week,Upper,Lower',
        weeks.map(([year, week, ...rest]) => [`${year}-W${pad(week)}`, ...rest]),
      ),
    ],
    [
      'in long rows',
      table(
        'name,year,week,flow',
        weeks.flatMap(([year, week, ...own]) =>
          own.map((value, at) => [['Upper', 'Lower'][at], year, week, value]),
        ),
      ),
    ],
    [
      'by their first days',
      table(
        'date,Upper,Lower',
        weeks.map(([year, week, ...rest]) => [
          new Date(Date.UTC(year, 0, 7 * week - 6)).toISOString().slice(0, 10),
          ...rest,
        ]),
      ),
    ],
    [
      'across a table',
      table(
        ['name', 'year', ...weeks.slice(0, 52).map(([, week]) => `W${week}`)],
        ['Upper', 'Lower'].flatMap((name, at) =>
          [...new Set(weeks.map(([year]) => year))].map((year) => [
            name,
            year,
            ...weeks.filter((row) => row[0] === year).map((row) => row[2 + at]),
          ]),
        ),
      ),
    ],
  ])('are read %s', async (_, content) => {
    expect((await read(content)).record).toEqual((await read(fixture('weekly.csv'))).record);
  });

  it('take a 53rd into the last, and have no 54th', async () => {
    const imported = await read('year,week,Upper\n2004,51,1\n2004,52,10\n2004,53,20');
    expect(imported.record.series[0].values.slice(50)).toEqual([1, 15]);
    expect(notesOf(imported)).toContain('53rd was averaged into the last');
    await expect(read('year,week,Upper\n2004,53,1\n2004,54,1')).rejects.toThrow(
      'Row 3: there is no such date as “2004 54”',
    );
  });
});
