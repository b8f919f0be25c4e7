import { expect, test, vi } from 'vitest';
import { BUNDLED_CASES } from '../../../engine/case/bundled';
import { createCaseFormat } from './case-format';
import { createFormat } from './format';

vi.mock('../../state/view', () => ({}));

const { brazil, example } = BUNDLED_CASES;
const en = createCaseFormat(createFormat('en'), brazil);
const pt = createCaseFormat(createFormat('pt'), brazil);
const plain = (text) => text.replaceAll('\u00a0', ' ');

test.each([
  [34400 / 27, 'R$ 1,274.07', 'R$ 1.274,07'],
  [96.3, 'R$ 96.30', 'R$ 96,30'],
  [400.0000001, 'R$ 400', 'R$ 400'],
  [10569231877.2, 'R$ 10.6 bn', 'R$ 10,6 bi'],
  [12.01e9, 'R$ 12.0 bn', 'R$ 12,0 bi'],
  [999.9e6, 'R$ 1.00 bn', 'R$ 1,00 bi'],
  [-711e6, '−R$ 711 m', '−R$ 711 mi'],
  [0.00125, 'R$ 0.00125', 'R$ 0,00125'],
  [-1e-12, 'R$ 0', 'R$ 0'],
])('money: %d', (value, english, portuguese) => {
  expect([en, pt].map(({ money }) => plain(money(value)))).toEqual([english, portuguese]);
});

test('an estimate has one scale, and the digits that its interval allows', () => {
  expect(plain(en.estimate({ mean: 10569e6, halfWidth: 163e6 }))).toBe('R$ 10.57 bn ± 0.17 bn');
  expect(plain(en.estimate({ mean: 20e6, halfWidth: 1440e6 }))).toBe('R$ 0.0 bn ± 1.5 bn');
  expect(plain(en.estimate({ mean: 759e6, halfWidth: 112e6 }))).toBe('R$ 760 m ± 120 m');
  expect(plain(en.estimate({ mean: 301_144_957.37, halfWidth: 4_226_853.68 }))).toBe('R$ 301 m ± 5 m');
  expect(plain(en.estimate({ mean: 10_569e6, halfWidth: 2000 }))).toBe('R$ 10.569 bn ± 2,000');
  expect(plain(en.estimate({ mean: 1274.074, halfWidth: 0.52 }))).toBe('R$ 1,274.1 ± 0.6');
  expect(plain(en.estimate({ mean: 5, halfWidth: 0 }))).toBe('R$ 5');
});

test('an axis keeps to one scale', () => {
  const ticks = [0, 5000, 10000, 15000];
  expect(ticks.map(en.axis(ticks))).toEqual(['0', '5k', '10k', '15k']);
  expect([0.125, 0.25].map(pt.axis([0.125, 0.25]))).toEqual(['0,125', '0,25']);
});

test('durations', () => {
  expect([0.042, 1.84, 59.7, 3725].map((seconds) => plain(en.duration(seconds)))).toEqual([
    '42 ms',
    '1.8 s',
    '1 min',
    '1 h 2 min',
  ]);
});

test('monthly stages are named from the first season, and others are numbered', () => {
  const fromNovember = { ...brazil, horizon: { ...brazil.horizon, firstSeason: 11 } };
  const { shortStage } = createCaseFormat(createFormat('en'), fromNovember);
  expect([0, 2].map(shortStage)).toEqual(['Nov Y1', 'Jan Y2']);
  expect(pt.stage(14)).toBe('março, ano 2');
  expect(createCaseFormat(createFormat('en'), example).stage(2)).toBe('Stage 3');
});

test('prices follow the units of the case', () => {
  expect(en.units.price).toBe('R$/MWh');
  const other = createCaseFormat(createFormat('en'), { ...example, units: { money: '€', power: 'GW' } });
  expect(other.units.price).toBe('€/GWh');
});
