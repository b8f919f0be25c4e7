import { expect, test } from 'vitest';
import { GALLERY_CASES } from '../../../engine/case/gallery';
import { fansByPlace, chartedBuses, hasQuantity } from './quantities';

const { cascade, congestion } = GALLERY_CASES;

test('a run-of-river plant has generation to chart, and no storage', () => {
  const river = { ...cascade, hydros: cascade.hydros.slice(1) };
  expect(hasQuantity(river, 'Bus', 'hydro')).toBe(true);
  expect(hasQuantity(river, 'Bus', 'storage')).toBe(false);
  expect(hasQuantity(cascade, 'Bus', 'storage')).toBe(true);
});

test('a junction is not charted, nor a bus that is the whole system', () => {
  const withJunction = (theCase) => ({ ...theCase, buses: [...theCase.buses, { id: 'J' }] });
  expect(chartedBuses(withJunction(congestion))).toEqual(['A', 'B']);
  expect(chartedBuses(withJunction(cascade))).toEqual([]);
});

test('storage is charted as energy, unless one of the results has volumes alone', () => {
  const format = { units: { energy: 'MWh', storage: 'hm³' } };
  const old = { fans: { storage: ['volume'] } };
  const recent = { ...old, storedEnergy: ['energy'] };
  expect(fansByPlace('storage', [recent], format)).toEqual({ unit: 'MWh', fans: [['energy']] });
  expect(fansByPlace('storage', [old, recent], format)).toEqual({
    unit: 'hm³',
    fans: [['volume'], ['volume']],
  });
});
