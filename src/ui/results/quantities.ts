import type { Quantity } from '../../study/results';
import type { CaseFormat } from '../i18n';

export function unitOf(quantity: Quantity, { units }: CaseFormat): string {
  if (quantity === 'spotPrice') return units.price;
  return quantity === 'storage' ? units.storage : units.power;
}
