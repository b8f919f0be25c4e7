import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseNumber, spellNumber, withoutUnit } from './number';

it.each([
  ['1.350,5', 1350.5],
  ['1,350.5', 1350.5],
  ['1\u00a0350,5', 1350.5],
  ["1'350.5", 1350.5],
  ['1.234.567', 1234567],
  ['0,125', 0.125],
  ['1234.567', 1234.567],
  [',5', 0.5],
  [' −2,5E3 ', -2500],
  ['R$ 4.650,00', 4650],
  ['-0', 0],
])('reads %s alike in both languages', (text, value) => {
  expect([parseNumber(text, 'en'), parseNumber(text, 'pt')]).toEqual([value, value]);
});

it('lets the language settle what could be either', () => {
  expect(['1.350', '1,350'].map((text) => parseNumber(text, 'en'))).toEqual([1.35, 1350]);
  expect(['1.350', '1,350'].map((text) => parseNumber(text, 'pt'))).toEqual([1350, 1.35]);
});

it.each(['', '-', '.', 'e5', '1,2,3', '1.35,5', '12 3', '0x10', 'Infinity', '1e999', '5 MW'])(
  'refuses “%s”',
  (text) => {
    expect(parseNumber(text, 'en')).toBeUndefined();
  },
);

it('reads back every number that it spells', () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(finite, fc.constantFrom('en', 'pt'), (value, language) => {
      expect(parseNumber(spellNumber(value, language), language)).toBe(value + 0);
    }),
    { seed: 1, numRuns: 500 },
  );
});

it.each([
  ['20 MW', 'MW', '20'],
  ['35%', '%', '35'],
  ['R$ 1.350,5/MWh', 'R$/MWh', '1.350,5'],
  ['-4 m3/s', 'm³/s', '-4'],
  ['2 (a+b)', '(a+b)', '2'],
  ['20 GW', 'MW', '20 GW'],
  ['10³ MW', 'MW', '10³'],
])('takes from “%s” the unit %s, and no other', (text, unit, figure) => {
  expect(withoutUnit(text, unit)).toBe(figure);
});
