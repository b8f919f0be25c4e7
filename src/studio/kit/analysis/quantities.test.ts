import { expect, test } from 'vitest';
import { GALLERY_CASES } from '../../../engine/case/gallery';
import { chartedBuses, hasQuantity } from './quantities';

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
