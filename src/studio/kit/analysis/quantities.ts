import type { Quantity } from '../../../engine';
import type { CaseFormat } from '../words';

export function unitOf(quantity: Quantity, { units }: CaseFormat): string {
  if (quantity === 'spotPrice') return units.price;
  return quantity === 'storage' ? units.storage : units.power;
}
